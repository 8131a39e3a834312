/** Builds a road network from drawn lines or from ways, for every format that holds them. */
@NullMarked
package org.waylight.formats.roads;

import org.jspecify.annotations.NullMarked;
