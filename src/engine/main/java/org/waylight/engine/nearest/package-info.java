/**
 * The k nearest POIs by road, after Wang, Yuan, Zhang, Lin, Chen and Liu, "Simpler is More: Efficient Top-K Nearest
 * Neighbors Search on Large Road Networks". Sections and algorithms are numbered as in that paper.
 *
 * <p>A vertex's <i>rank</i> is its place in the {@link org.waylight.engine.nearest.EliminationOrder}. In costs, n and m
 * are the numbers of vertices and roads, ρ is the most neighbours that a vertex has when it is eliminated, τ is the
 * most bridges from a vertex to higher ones, and h is the height of the tree decomposition.
 */
@NullMarked
package org.waylight.engine.nearest;

import org.jspecify.annotations.NullMarked;
