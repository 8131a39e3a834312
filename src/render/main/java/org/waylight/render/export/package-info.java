/** Frames as files: pictures and films. */
@NullMarked
package org.waylight.render.export;

import org.jspecify.annotations.NullMarked;
