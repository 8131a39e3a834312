package org.waylight.engine.scoring;

import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;

/**
 * Estimates a road's safety for someone on foot or on a bicycle from its class and speed limit, for maps with no
 * incidents. The figures are Waylight's own guess, and say nothing of crime.
 */
final class RoadClassModel {
    private RoadClassModel() {}

    static boolean appliesTo(RoadInfo road) {
        return road.roadClass() != RoadClass.UNKNOWN || road.speedLimitKmh() > 0;
    }

    /**
     * From 0 for a motorway to 1 for a way with no motor traffic. Each 20 km/h by which the limit is below the usual
     * one for the class adds a ninth, and each 20 km/h above it takes one away.
     */
    static double safetyOf(RoadInfo road) {
        int ninths =
                switch (road.roadClass()) {
                    case FERRY, PEDESTRIAN, FOOTWAY -> 9;
                    case CYCLEWAY, LIVING_STREET, PATH -> 8;
                    case SERVICE -> 7;
                    case RESIDENTIAL -> 6;
                    case UNCLASSIFIED, UNKNOWN -> 5;
                    case TERTIARY -> 4;
                    case SECONDARY -> 3;
                    case PRIMARY -> 2;
                    case TRUNK -> 1;
                    case MOTORWAY -> 0;
                };
        double bySpeed = road.speedLimitKmh() == 0 || road.roadClass() == RoadClass.FERRY
                ? 0
                : (usualKmh(road.roadClass()) - road.speedLimitKmh()) / 20.0;
        return Math.max(0, Math.min(1, (ninths + bySpeed) / 9));
    }

    /** The speed that is assumed where no limit is known. */
    static int usualKmh(RoadClass roadClass) {
        return switch (roadClass) {
            case PEDESTRIAN, FOOTWAY, CYCLEWAY, LIVING_STREET, PATH -> 15;
            case SERVICE -> 30;
            case TRUNK, MOTORWAY -> 80;
            default -> 50;
        };
    }
}
