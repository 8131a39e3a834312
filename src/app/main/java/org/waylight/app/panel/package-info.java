/** What a side panel is, and which one is open. */
@NullMarked
package org.waylight.app.panel;

import org.jspecify.annotations.NullMarked;
