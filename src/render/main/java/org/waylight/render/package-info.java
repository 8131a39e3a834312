/** From a map, an answer and a step to pixels, with Java2D. The window and every export draw through here. */
@NullMarked
package org.waylight.render;

import org.jspecify.annotations.NullMarked;
