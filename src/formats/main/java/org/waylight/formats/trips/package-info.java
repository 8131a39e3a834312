/** Trips for the moving client: the keys that describe one, and GPX tracks. */
@NullMarked
package org.waylight.formats.trips;

import org.jspecify.annotations.NullMarked;
