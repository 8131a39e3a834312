/** Draws and narrates the fastest nearby places, with congestion and isochrones. */
@NullMarked
package org.waylight.render.traffic;

import org.jspecify.annotations.NullMarked;
