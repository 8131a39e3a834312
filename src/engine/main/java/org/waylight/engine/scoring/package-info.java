/** Gives a map's roads their safety levels, whichever question is later asked of it. */
@NullMarked
package org.waylight.engine.scoring;

import org.jspecify.annotations.NullMarked;
