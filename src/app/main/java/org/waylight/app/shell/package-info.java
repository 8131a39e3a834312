/** Puts a window together from the other packages, and gives it its menus and its theme. */
@NullMarked
package org.waylight.app.shell;

import org.jspecify.annotations.NullMarked;
