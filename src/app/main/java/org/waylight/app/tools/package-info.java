/** What the mouse does on the map. */
@NullMarked
package org.waylight.app.tools;

import org.jspecify.annotations.NullMarked;
