/** What the formats that list vertices and edges share: the graph as read, its units, and a layout for it. */
@NullMarked
package org.waylight.formats.graphs;

import org.jspecify.annotations.NullMarked;
