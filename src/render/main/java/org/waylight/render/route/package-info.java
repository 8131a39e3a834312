/** Draws and narrates the shortest route. */
@NullMarked
package org.waylight.render.route;

import org.jspecify.annotations.NullMarked;
