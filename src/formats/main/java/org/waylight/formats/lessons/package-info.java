/** Lessons, {@code *.lesson.json}: guided tours, each a series of scenes with captions. */
@NullMarked
package org.waylight.formats.lessons;

import org.jspecify.annotations.NullMarked;
