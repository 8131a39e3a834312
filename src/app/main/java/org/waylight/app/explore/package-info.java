/** The controls round the map: the question, its settings, its answer and the timeline. */
@NullMarked
package org.waylight.app.explore;

import org.jspecify.annotations.NullMarked;
