/** The exports of the fastest route. */
@NullMarked
package org.waylight.formats.traffic;

import org.jspecify.annotations.NullMarked;
