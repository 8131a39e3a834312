/** Points and lines with attributes, from GeoJSON, Shapefiles and tables, before they are given a role. */
@NullMarked
package org.waylight.formats.features;

import org.jspecify.annotations.NullMarked;
