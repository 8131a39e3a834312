/** The shortest route on the command line. */
@NullMarked
package org.waylight.cli.route;

import org.jspecify.annotations.NullMarked;
