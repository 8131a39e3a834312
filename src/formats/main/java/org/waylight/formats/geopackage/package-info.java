/** OGC GeoPackages, which are SQLite databases with tables of features. */
@NullMarked
package org.waylight.formats.geopackage;

import org.jspecify.annotations.NullMarked;
