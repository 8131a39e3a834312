/** Roads, answers and cells as GeoJSON, GeoPackage, CSV and GPX. */
@NullMarked
package org.waylight.formats.export;

import org.jspecify.annotations.NullMarked;
