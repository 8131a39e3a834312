/** The workspace Learn: the course, the playing of lessons and exercises, and the editor of lessons. */
@NullMarked
package org.waylight.app.learn;

import org.jspecify.annotations.NullMarked;
