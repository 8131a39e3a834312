/** What a map remembers of where its roads came from, so that they can be read again for another mode of travel. */
@NullMarked
package org.waylight.formats.source;

import org.jspecify.annotations.NullMarked;
