/** The columns of a city's or another tool's streets, read as OpenStreetMap's tags. */
@NullMarked
package org.waylight.formats.streets;

import org.jspecify.annotations.NullMarked;
