/** One whole picture, and the parts by which each question draws and narrates its own answers. */
@NullMarked
package org.waylight.render.scene;

import org.jspecify.annotations.NullMarked;
