/** Holds any algorithm against its question's reference, on small random maps. */
@NullMarked
package org.waylight.engine.verify;

import org.jspecify.annotations.NullMarked;
