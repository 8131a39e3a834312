/** Places names and icons on the map so that none collide, and draws them clear of the answer. */
@NullMarked
package org.waylight.render.labels;

import org.jspecify.annotations.NullMarked;
