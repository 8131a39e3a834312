/** From tagged lines to a network: who may use a way, where ways join, and how they are cut into roads. */
@NullMarked
package org.waylight.formats.roads;

import org.jspecify.annotations.NullMarked;
