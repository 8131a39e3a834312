package org.waylight.engine.traffic;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.TravelTimeProfile;

/**
 * A made-up model of travel times, for roads that have none. A car's time follows the road's class and speed limit, and
 * rises in two daily rush hours. Walkers and cyclists keep a steady speed. No traffic was counted for it.
 */
final class RushHourModel {
    static final double WALK_KMH = 4.8;
    static final double BIKE_KMH = 15;
    private static final double FERRY_KMH = 15;
    static final TravelTimeProfile STEADY = TravelTimeProfile.of(new TreeMap<>(Map.of(0.0, 1.0)));

    /** How near the traffic is to its worst, from 0 to 1, by the hour of the day. */
    private static final Map<Double, Double> BUSYNESS =
            Map.of(0.0, 0.0, 5.5, 0.0, 8.0, 0.9, 10.0, 0.3, 14.5, 0.35, 17.0, 1.0, 19.5, 0.25, 22.0, 0.05);

    private static final Map<RoadClass, TravelTimeProfile> SHAPES =
            Arrays.stream(RoadClass.values()).collect(Collectors.toMap(roadClass -> roadClass, RushHourModel::shapeOf));
    /** Lights and turns keep a driver below the limit even on an empty road. */
    private static final double SHARE_OF_LIMIT = 0.85;

    private RushHourModel() {}

    /** The factor, through the day, on the time that a road takes when it is empty. */
    static TravelTimeProfile shape(RoadInfo road, TravelMode mode) {
        return mode == TravelMode.CAR ? requireNonNull(SHAPES.get(road.roadClass())) : STEADY;
    }

    static double emptyRoadKmh(RoadInfo road, TravelMode mode) {
        if (road.roadClass() == RoadClass.FERRY) {
            return FERRY_KMH;
        }
        if (mode != TravelMode.CAR) {
            return mode == TravelMode.WALK ? WALK_KMH : BIKE_KMH;
        }
        return SHARE_OF_LIMIT
                * (road.speedLimitKmh() > 0
                        ? road.speedLimitKmh()
                        : switch (road.roadClass()) {
                            case PEDESTRIAN, FOOTWAY, CYCLEWAY, PATH, LIVING_STREET -> 10;
                            case FERRY, SERVICE -> 20;
                            case RESIDENTIAL -> 30;
                            case UNCLASSIFIED, UNKNOWN -> 40;
                            case TERTIARY, SECONDARY -> 50;
                            case PRIMARY -> 60;
                            case TRUNK -> 80;
                            case MOTORWAY -> 100;
                        });
    }

    private static TravelTimeProfile shapeOf(RoadClass roadClass) {
        double worstFactor =
                switch (roadClass) {
                    case PEDESTRIAN, FOOTWAY, CYCLEWAY, PATH, LIVING_STREET, SERVICE -> 1.05;
                    case FERRY -> 1;
                    case RESIDENTIAL -> 1.15;
                    case UNCLASSIFIED, UNKNOWN -> 1.4;
                    case TERTIARY -> 1.8;
                    case SECONDARY -> 2.3;
                    case PRIMARY, TRUNK, MOTORWAY -> 2.8;
                };
        SortedMap<Double, Double> points = new TreeMap<>();
        BUSYNESS.forEach((hour, busyness) -> points.put(hour * TimeOfDay.HOUR, 1 + (worstFactor - 1) * busyness));
        return TravelTimeProfile.of(points);
    }
}
