/** GeoJSON, as in RFC 7946. */
@NullMarked
package org.waylight.formats.geojson;

import org.jspecify.annotations.NullMarked;
