/** The panels and the tools for zones, and for the routes through them. */
@NullMarked
package org.waylight.app.zones;

import org.jspecify.annotations.NullMarked;
