/** Traces of searches as files: JSON Lines, and the format of the Posthoc visualiser. */
@NullMarked
package org.waylight.formats.traces;

import org.jspecify.annotations.NullMarked;
