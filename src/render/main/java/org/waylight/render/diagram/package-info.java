/** Small graphs with every number shown. */
@NullMarked
package org.waylight.render.diagram;

import org.jspecify.annotations.NullMarked;
