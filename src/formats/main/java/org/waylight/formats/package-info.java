/** Opening maps with their layers, and writing them out. Start at {@link org.waylight.formats.MapOpener}. */
@NullMarked
package org.waylight.formats;

import org.jspecify.annotations.NullMarked;
