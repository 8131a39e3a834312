package org.waylight.engine.map;

/**
 * What is known of a street. The roads that one street is cut into share it.
 *
 * @param name empty if it has none
 * @param speedLimitKmh 0 if unknown
 */
public record RoadInfo(String name, RoadClass roadClass, int speedLimitKmh, boolean isTunnel) {
    public static final RoadInfo UNKNOWN = new RoadInfo("", RoadClass.UNKNOWN, 0);

    /** A street in the open air. */
    public RoadInfo(String name, RoadClass roadClass, int speedLimitKmh) {
        this(name, roadClass, speedLimitKmh, false);
    }

    /** Whether one can step onto it from beside it, which rules out tunnels, motorways and ferries. */
    public boolean hasFrontage() {
        return !isTunnel && roadClass != RoadClass.MOTORWAY && roadClass != RoadClass.FERRY;
    }
}
