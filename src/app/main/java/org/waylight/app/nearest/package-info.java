/** The panel for the nearest places and their index. */
@NullMarked
package org.waylight.app.nearest;

import org.jspecify.annotations.NullMarked;
