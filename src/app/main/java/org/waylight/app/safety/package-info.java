/** The panels for the safest nearby places, and for the scoring of roads. */
@NullMarked
package org.waylight.app.safety;

import org.jspecify.annotations.NullMarked;
