/** Makes the features of a base map from tags and from outlines that may be broken or cut at the map's edge. */
@NullMarked
package org.waylight.formats.basemap;

import org.jspecify.annotations.NullMarked;
