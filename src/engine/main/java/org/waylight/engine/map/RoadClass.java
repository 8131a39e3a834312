package org.waylight.engine.map;

/** What kind of way a road is, from the quietest to the busiest. */
public enum RoadClass {
    UNKNOWN,
    FERRY,
    PEDESTRIAN,
    FOOTWAY,
    CYCLEWAY,
    LIVING_STREET,
    PATH,
    SERVICE,
    RESIDENTIAL,
    UNCLASSIFIED,
    TERTIARY,
    SECONDARY,
    PRIMARY,
    TRUNK,
    MOTORWAY
}
