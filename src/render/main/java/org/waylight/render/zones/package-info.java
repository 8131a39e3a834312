/** Draws and narrates zones, and the routes through them. */
@NullMarked
package org.waylight.render.zones;

import org.jspecify.annotations.NullMarked;
