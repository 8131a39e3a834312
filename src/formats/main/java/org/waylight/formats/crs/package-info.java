/** Coordinate systems. GeoTools stays behind this package, and loads only for a file that needs it. */
@NullMarked
package org.waylight.formats.crs;

import org.jspecify.annotations.NullMarked;
