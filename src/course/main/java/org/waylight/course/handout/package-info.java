/** A lesson or a run as one HTML file: a page that steps, or a worksheet to print. */
@NullMarked
package org.waylight.course.handout;

import org.jspecify.annotations.NullMarked;
