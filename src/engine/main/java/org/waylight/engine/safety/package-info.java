/**
 * Road safety levels, and the k safest nearby POIs after Biswas, Hashem and Cheema, "Safest Nearby Neighbor Queries
 * in Road Networks".
 */
@NullMarked
package org.waylight.engine.safety;

import org.jspecify.annotations.NullMarked;
