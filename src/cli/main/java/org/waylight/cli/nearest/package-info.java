/** The command line's part for the nearest places. */
@NullMarked
package org.waylight.cli.nearest;

import org.jspecify.annotations.NullMarked;
