/** The entry point of the command line. */
@NullMarked
package org.waylight.cli;

import org.jspecify.annotations.NullMarked;
