/** Graphs as a table of vertices and a table of edges, in CSV or in the Utah format. */
@NullMarked
package org.waylight.formats.edgetable;

import org.jspecify.annotations.NullMarked;
