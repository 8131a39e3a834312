/** The record of a search, step by step. All that is shown at a step is worked out from the trace and the step. */
@NullMarked
package org.waylight.engine.trace;

import org.jspecify.annotations.NullMarked;
