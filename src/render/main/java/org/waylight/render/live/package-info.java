/** Draws frames fast enough for a window, from tiles that are painted in the background. */
@NullMarked
package org.waylight.render.live;

import org.jspecify.annotations.NullMarked;
