/**
 * The k safest nearby neighbours (kSNN) of Biswas, Hashem and Cheema, "Safest Nearby Neighbor Queries in Road
 * Networks". Sections, rules and algorithms are numbered as in its full version.
 *
 * <p>The paper's edge safety score is a road's <i>level</i> here, and its s-distances are a path's <i>exposure</i>. A
 * path is <i>valid</i> if it is shorter than the distance constraint d_c, and a search that ignores d_c is
 * <i>unconstrained</i>. A <i>label</i> is a path that a search holds. In costs, n and m are the numbers of vertices and
 * roads, and L is the number of labels that a search makes.
 */
@NullMarked
package org.waylight.engine.safety;

import org.jspecify.annotations.NullMarked;
