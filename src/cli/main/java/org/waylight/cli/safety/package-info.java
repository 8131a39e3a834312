/** The command line's part for the safest places. */
@NullMarked
package org.waylight.cli.safety;

import org.jspecify.annotations.NullMarked;
