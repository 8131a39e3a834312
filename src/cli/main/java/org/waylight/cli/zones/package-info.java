/** The command line's part for routes via zones, on roads and across open ground. */
@NullMarked
package org.waylight.cli.zones;

import org.jspecify.annotations.NullMarked;
