/** Immutable options that say which map to open, which layers to put on it, and how to read their files. */
@NullMarked
package org.waylight.formats.options;

import org.jspecify.annotations.NullMarked;
