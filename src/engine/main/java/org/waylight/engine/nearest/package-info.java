/** The k nearest POIs by road. */
@NullMarked
package org.waylight.engine.nearest;

import org.jspecify.annotations.NullMarked;
