/** Draws and narrates the safest nearby places, with their Voronoi cells and their Ct-tree. */
@NullMarked
package org.waylight.render.safety;

import org.jspecify.annotations.NullMarked;
