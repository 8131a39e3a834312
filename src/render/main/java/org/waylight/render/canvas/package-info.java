/** What everything is drawn with: a pen over Java2D, the view, the colours and the fonts. */
@NullMarked
package org.waylight.render.canvas;

import org.jspecify.annotations.NullMarked;
