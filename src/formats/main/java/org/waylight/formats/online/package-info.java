/** All that goes online, which happens only when the user asks. */
@NullMarked
package org.waylight.formats.online;

import org.jspecify.annotations.NullMarked;
