/** The map under a search: its roads, and the layers that the user can turn on. It is what tiles are cached by. */
@NullMarked
package org.waylight.render.basemap;

import org.jspecify.annotations.NullMarked;
