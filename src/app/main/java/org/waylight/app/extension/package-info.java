/** How a question adds its panels, its tools and its menu items to a window. */
@NullMarked
package org.waylight.app.extension;

import org.jspecify.annotations.NullMarked;
