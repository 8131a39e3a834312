/** Small graphs drawn as in a textbook, with every name, weight and label. */
@NullMarked
package org.waylight.render.diagram;

import org.jspecify.annotations.NullMarked;
