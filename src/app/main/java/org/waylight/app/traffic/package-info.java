/** The panels for the fastest nearby places, and for travel times through the day. */
@NullMarked
package org.waylight.app.traffic;

import org.jspecify.annotations.NullMarked;
