/** The plain map, {@code *.wmap.json}, whose spellings the batch protocol shares. */
@NullMarked
package org.waylight.formats.plain;

import org.jspecify.annotations.NullMarked;
