/**
 * Immutable road maps, the things that stand on them, and snapping.
 *
 * <p>A <i>vertex</i> is a junction, a <i>road</i> joins two of them, and an <i>arc</i> is a road in one direction. All
 * are known by their indices, which last through edits. An <i>island</i> is a part of the network that no road joins to
 * the rest. Lengths are whole millimetres, so that ties and comparisons are exact.
 */
@NullMarked
package org.waylight.engine.map;

import org.jspecify.annotations.NullMarked;
