/** What reading a file used, assumed and left out. */
@NullMarked
package org.waylight.formats.report;

import org.jspecify.annotations.NullMarked;
