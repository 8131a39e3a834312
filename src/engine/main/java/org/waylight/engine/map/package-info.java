/** Immutable road maps, the things that stand on them, and snapping. */
@NullMarked
package org.waylight.engine.map;

import org.jspecify.annotations.NullMarked;
