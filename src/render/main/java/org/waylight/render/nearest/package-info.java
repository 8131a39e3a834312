/** Draws and narrates the nearest places, and the repair of the KNN-Index. */
@NullMarked
package org.waylight.render.nearest;

import org.jspecify.annotations.NullMarked;
