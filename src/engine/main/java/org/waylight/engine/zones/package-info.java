/** Routes that keep to zones, on roads and across open ground. */
@NullMarked
package org.waylight.engine.zones;

import org.jspecify.annotations.NullMarked;
