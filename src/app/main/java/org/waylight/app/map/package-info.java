/** The map in the middle of the window: its frames, its mouse tools, and what floats over it. */
@NullMarked
package org.waylight.app.map;

import org.jspecify.annotations.NullMarked;
