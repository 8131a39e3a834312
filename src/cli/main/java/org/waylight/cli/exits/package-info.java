/** The command line's part for safe exits and trips. */
@NullMarked
package org.waylight.cli.exits;

import org.jspecify.annotations.NullMarked;
