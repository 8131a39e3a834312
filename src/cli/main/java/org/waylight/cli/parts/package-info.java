/** The interface through which a question joins the command line, with the defaults and tools for implementing it. */
@NullMarked
package org.waylight.cli.parts;

import org.jspecify.annotations.NullMarked;
