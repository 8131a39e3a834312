/** The panels round the map, one class each. */
@NullMarked
package org.waylight.app.panels;

import org.jspecify.annotations.NullMarked;
