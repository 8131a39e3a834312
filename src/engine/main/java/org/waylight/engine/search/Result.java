package org.waylight.engine.search;

import java.util.List;
import org.waylight.engine.map.Leg;

/**
 * A POI that was found, and the way to it.
 *
 * @param poi its index in the map's POIs
 * @param path empty if the POI is at the start, or paths were not wanted
 */
public record Result(int poi, long lengthMm, List<Leg> path) {}
