/** Exports the shortest route. */
@NullMarked
package org.waylight.formats.route;

import org.jspecify.annotations.NullMarked;
