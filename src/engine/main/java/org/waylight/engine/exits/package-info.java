/** Safe exits: where the answer to a moving query changes. One-way rules play no part here. */
@NullMarked
package org.waylight.engine.exits;

import org.jspecify.annotations.NullMarked;
