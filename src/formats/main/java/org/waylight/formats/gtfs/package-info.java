/** The stops of a public transport feed in GTFS. */
@NullMarked
package org.waylight.formats.gtfs;

import org.jspecify.annotations.NullMarked;
