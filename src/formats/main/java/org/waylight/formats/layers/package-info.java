/** Puts the content of files on a map, as POIs, incidents, zones or travel times. */
@NullMarked
package org.waylight.formats.layers;

import org.jspecify.annotations.NullMarked;
