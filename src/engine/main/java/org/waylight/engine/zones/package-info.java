/**
 * Routes that prefer zones, on roads and across open ground. The paper that this package cites is Aljubayrin, Qi,
 * Jensen, Zhang, He and Li, "Finding Lowest-Cost Paths in Settings with Safe and Preferred Zones" (VLDB Journal, 2017).
 */
@NullMarked
package org.waylight.engine.zones;

import org.jspecify.annotations.NullMarked;
