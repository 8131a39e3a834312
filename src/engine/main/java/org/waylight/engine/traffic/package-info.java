/** The k POIs that are soonest reached from a given time of day. */
@NullMarked
package org.waylight.engine.traffic;

import org.jspecify.annotations.NullMarked;
