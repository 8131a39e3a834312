/** The window's state, as properties. Only the JavaFX thread touches it; slow work goes through a {@link Worker}. */
@NullMarked
package org.waylight.app.model;

import org.jspecify.annotations.NullMarked;
