/** The files of the safe-exits question: the trips that a moving client drives, and its exported regions. */
@NullMarked
package org.waylight.formats.exits;

import org.jspecify.annotations.NullMarked;
