/** A search's trace as marks on the map. */
@NullMarked
package org.waylight.render.trace;

import org.jspecify.annotations.NullMarked;
