/** Algorithms from other people's jars. */
@NullMarked
package org.waylight.formats.plugins;

import org.jspecify.annotations.NullMarked;
