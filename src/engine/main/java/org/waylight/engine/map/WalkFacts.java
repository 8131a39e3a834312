package org.waylight.engine.map;

import java.util.List;
import java.util.Optional;

/**
 * What someone on foot meets along one road, as the map's source records it. These are facts and not judgements: what
 * each is worth is for the model of a safe walk to say.
 *
 * @param sidewalk whether a street has a pavement; it says nothing of a path
 * @param beside the street that a path runs along, which may be closed to walkers and so not be a road of the map
 * @param crossings the streets that it crosses or comes to
 * @param covered whether it is roofed over without being a tunnel, as a passage through a building is
 * @param steps whether it has steps or an escalator
 */
public record WalkFacts(
        Sidewalk sidewalk,
        Optional<Street> beside,
        List<Crossing> crossings,
        Lighting lighting,
        boolean covered,
        boolean steps) {
    /** A road of which nothing is known, not even that it is away from traffic. */
    public static final WalkFacts UNKNOWN =
            new WalkFacts(Sidewalk.UNKNOWN, Optional.of(Street.UNKNOWN), List.of(), Lighting.UNKNOWN, false, false);

    /** Whether a street has a pavement on at least one side. */
    public enum Sidewalk {
        UNKNOWN,
        YES,
        NO,

        /** The pavement is a road of its own, so this one stands for the carriageway alone. */
        SEPARATE
    }

    /** Whether a road is lit after dark. */
    public enum Lighting {
        UNKNOWN,
        YES,

        /** It is lit for only part of the night. */
        LIMITED,
        NO
    }

    /** What helps a walker across a street. */
    public enum Control {
        UNKNOWN,
        SIGNALS,

        /** Markings, such as a zebra's stripes, and no signals. */
        MARKED,
        UNMARKED
    }

    /**
     * A street with motor traffic.
     *
     * @param name empty if it has none
     * @param speedLimitKmh 0 if unknown
     */
    public record Street(String name, RoadClass roadClass, int speedLimitKmh) {
        /** A street that must be there, since a pavement or a crossing says so, but that the source lacks. */
        public static final Street UNKNOWN = new Street("", RoadClass.UNKNOWN, 0);

        public Street {
            if (speedLimitKmh < 0) {
                throw new InputException("speedLimit must not be below 0");
            }
        }

        public static Street of(RoadInfo road) {
            return new Street(road.name(), road.roadClass(), road.speedLimitKmh());
        }

        /** Whether roads of a class are for motor traffic. One of no known class is taken to be. */
        public static boolean carriesTraffic(RoadClass roadClass) {
            return switch (roadClass) {
                case FERRY, PEDESTRIAN, FOOTWAY, CYCLEWAY, PATH -> false;
                default -> true;
            };
        }
    }

    /**
     * A place where a road comes to a street.
     *
     * @param junction true if the road only joins the street, so that a walker may as well turn along it as cross it
     */
    public record Crossing(Street street, Control control, boolean junction) {}

    public WalkFacts {
        crossings = List.copyOf(crossings);
    }
}
