/** The commands and the batch protocol. Each command turns its flags into the requests that a script would send. */
@NullMarked
package org.waylight.cli;

import org.jspecify.annotations.NullMarked;
