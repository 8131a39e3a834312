/** Draws and narrates safe regions, and the trips of a moving client. */
@NullMarked
package org.waylight.render.exits;

import org.jspecify.annotations.NullMarked;
