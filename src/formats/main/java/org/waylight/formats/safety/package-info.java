/** The files of the safest-nearby question: its exported paths, and the cells of a Voronoi diagram. */
@NullMarked
package org.waylight.formats.safety;

import org.jspecify.annotations.NullMarked;
