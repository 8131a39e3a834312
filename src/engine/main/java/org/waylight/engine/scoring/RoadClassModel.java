package org.waylight.engine.scoring;

import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;

/** A guess at how calm a road is for someone on foot or on a bicycle. It says nothing of crime. */
final class RoadClassModel {
    private RoadClassModel() {}

    static boolean knows(RoadInfo road) {
        return road.roadClass() != RoadClass.UNKNOWN || road.speedLimitKmh() > 0;
    }

    /** From 0 (a motorway) to 1 (no motor traffic). Each 20 km/h off the class's usual limit moves it a ninth. */
    static double calm(RoadInfo road) {
        int ninths =
                switch (road.roadClass()) {
                    case PEDESTRIAN, FOOTWAY -> 9;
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
        int usualKmh =
                switch (road.roadClass()) {
                    case PEDESTRIAN, FOOTWAY, CYCLEWAY, LIVING_STREET, PATH -> 15;
                    case SERVICE -> 30;
                    case TRUNK, MOTORWAY -> 80;
                    default -> 50;
                };
        double bySpeed = road.speedLimitKmh() == 0 ? 0 : (usualKmh - road.speedLimitKmh()) / 20.0;
        return Math.max(0, Math.min(1, (ninths + bySpeed) / 9));
    }
}
