/** The batch protocol: one JSON request in, one JSON reply out, against one open map. */
@NullMarked
package org.waylight.cli.batch;

import org.jspecify.annotations.NullMarked;
