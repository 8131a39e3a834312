/** The command line's part for the fastest places at a time of day. */
@NullMarked
package org.waylight.cli.traffic;

import org.jspecify.annotations.NullMarked;
