/** OpenStreetMap files, in PBF and XML. */
@NullMarked
package org.waylight.formats.osm;

import org.jspecify.annotations.NullMarked;
