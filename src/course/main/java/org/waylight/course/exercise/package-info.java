/** Questions for the learner, from a lesson or from the trace of any run. */
@NullMarked
package org.waylight.course.exercise;

import org.jspecify.annotations.NullMarked;
