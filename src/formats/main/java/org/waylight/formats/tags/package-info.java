/** OpenStreetMap's rules on who may go where, and how fast. */
@NullMarked
package org.waylight.formats.tags;

import org.jspecify.annotations.NullMarked;
