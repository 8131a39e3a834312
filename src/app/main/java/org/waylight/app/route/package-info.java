/** The answer and the panel of the shortest route. */
@NullMarked
package org.waylight.app.route;

import org.jspecify.annotations.NullMarked;
