/** GraphML, as OSMnx saves it. */
@NullMarked
package org.waylight.formats.graphml;

import org.jspecify.annotations.NullMarked;
