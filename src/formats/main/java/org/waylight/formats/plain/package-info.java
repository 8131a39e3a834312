/** The plain map, {@code *.wmap.json}: Waylight's own format, which holds all that a map can hold. */
@NullMarked
package org.waylight.formats.plain;

import org.jspecify.annotations.NullMarked;
