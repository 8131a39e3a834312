/** KML, as Google Earth and My Maps write it. */
@NullMarked
package org.waylight.formats.kml;

import org.jspecify.annotations.NullMarked;
