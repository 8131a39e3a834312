/** Files that list vertices and edges: DIMACS, {@code .cnode} and {@code .cedge}, and node and edge tables. */
@NullMarked
package org.waylight.formats.graphs;

import org.jspecify.annotations.NullMarked;
