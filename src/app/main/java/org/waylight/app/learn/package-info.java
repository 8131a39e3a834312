/** Lessons: playing them and recording them. */
@NullMarked
package org.waylight.app.learn;

import org.jspecify.annotations.NullMarked;
