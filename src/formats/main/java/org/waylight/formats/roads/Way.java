package org.waylight.formats.roads;

import java.util.List;
import org.waylight.engine.map.RoadInfo;

/**
 * A run of nodes that is cut into roads wherever it meets another.
 *
 * @param nodes indices into the list of points that comes with it
 * @param safetyValue its number in the attribute that gives safety; NaN if it has none
 */
public record Way(String id, List<Integer> nodes, RoadInfo info, WayRules.Direction direction, double safetyValue) {}
