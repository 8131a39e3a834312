/** The panels for any algorithm: its code, its queue, breakpoints, reasons, and a second run to compare. */
@NullMarked
package org.waylight.app.debug;

import org.jspecify.annotations.NullMarked;
