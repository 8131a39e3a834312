/** Dates and times, as files of any country and program write them. */
@NullMarked
package org.waylight.formats.time;

import org.jspecify.annotations.NullMarked;
