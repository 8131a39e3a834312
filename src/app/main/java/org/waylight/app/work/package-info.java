/** Work off the JavaFX thread: searches, for which the newest request wins, and saves, which all run in order. */
@NullMarked
package org.waylight.app.work;

import org.jspecify.annotations.NullMarked;
