/** Small controls and helpers that the views share. */
@NullMarked
package org.waylight.app.ui;

import org.jspecify.annotations.NullMarked;
