/** Bytes, text and JSON, with errors that name the file and the place. */
@NullMarked
package org.waylight.formats.io;

import org.jspecify.annotations.NullMarked;
