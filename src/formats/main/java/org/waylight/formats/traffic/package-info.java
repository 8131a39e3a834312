/** Travel times and speeds from tables. */
@NullMarked
package org.waylight.formats.traffic;

import org.jspecify.annotations.NullMarked;
