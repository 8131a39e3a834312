/** ESRI Shapefiles. */
@NullMarked
package org.waylight.formats.shapefile;

import org.jspecify.annotations.NullMarked;
