/** The shortest route from A to B. */
@NullMarked
package org.waylight.engine.route;

import org.jspecify.annotations.NullMarked;
