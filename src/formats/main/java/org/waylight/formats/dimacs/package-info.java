/** The shortest-path format of the 9th DIMACS Implementation Challenge. */
@NullMarked
package org.waylight.formats.dimacs;

import org.jspecify.annotations.NullMarked;
