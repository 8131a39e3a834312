/** A lesson's steps as they are run and shown, and the check of the numbers in their text. */
@NullMarked
package org.waylight.course.lesson;

import org.jspecify.annotations.NullMarked;
