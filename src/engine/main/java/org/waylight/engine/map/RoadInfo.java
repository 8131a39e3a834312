package org.waylight.engine.map;

/**
 * What is known of a street. The roads that one street is cut into share it.
 *
 * @param name empty if it has none
 * @param speedLimitKmh 0 if unknown
 */
public record RoadInfo(String name, RoadClass roadClass, int speedLimitKmh) {
    public static final RoadInfo UNKNOWN = new RoadInfo("", RoadClass.UNKNOWN, 0);
}
