/** The interfaces that a file format implements, and the registry that finds the format of a file. */
@NullMarked
package org.waylight.formats.spi;

import org.jspecify.annotations.NullMarked;
