package org.waylight.formats.roads;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.TravelMode;

/**
 * Interprets OpenStreetMap's tags for a mode of travel. Tags are given as a function that is empty for an absent key.
 */
public final class WayRules {
    /** Which way along its points a way may be used. */
    public enum Direction {
        BOTH,
        FORWARD,
        BACKWARD
    }

    private static final Map<String, RoadClass> CLASSES = Map.ofEntries(
            Map.entry("motorway", RoadClass.MOTORWAY),
            Map.entry("trunk", RoadClass.TRUNK),
            Map.entry("primary", RoadClass.PRIMARY),
            Map.entry("secondary", RoadClass.SECONDARY),
            Map.entry("tertiary", RoadClass.TERTIARY),
            Map.entry("unclassified", RoadClass.UNCLASSIFIED),
            Map.entry("road", RoadClass.UNCLASSIFIED),
            Map.entry("residential", RoadClass.RESIDENTIAL),
            Map.entry("living_street", RoadClass.LIVING_STREET),
            Map.entry("service", RoadClass.SERVICE),
            Map.entry("track", RoadClass.PATH),
            Map.entry("path", RoadClass.PATH),
            Map.entry("bridleway", RoadClass.PATH),
            Map.entry("cycleway", RoadClass.CYCLEWAY),
            Map.entry("pedestrian", RoadClass.PEDESTRIAN),
            Map.entry("footway", RoadClass.FOOTWAY),
            Map.entry("steps", RoadClass.FOOTWAY),
            Map.entry("platform", RoadClass.FOOTWAY),
            Map.entry("corridor", RoadClass.FOOTWAY));
    private static final Set<RoadClass> NO_CARS =
            Set.of(RoadClass.PEDESTRIAN, RoadClass.FOOTWAY, RoadClass.CYCLEWAY, RoadClass.PATH);
    private static final Set<String> BARRED = Set.of(
            "no",
            "private",
            "use_sidepath",
            "agricultural",
            "forestry",
            "delivery",
            "military",
            "emergency",
            "psv",
            "bus");
    private static final Set<String> ALLOWED =
            Set.of("yes", "designated", "permissive", "destination", "official", "customers");
    private static final Pattern SPEED = Pattern.compile("^(\\d{1,3})(?:\\.\\d+)? ?(mph)?");

    private WayRules() {}

    public static RoadInfo info(UnaryOperator<String> tags) {
        Matcher speed = SPEED.matcher(tags.apply("maxspeed"));
        int kmh = speed.find()
                ? (int) Math.round(Integer.parseInt(speed.group(1)) * (speed.group(2) == null ? 1 : 1.609))
                : 0;
        String name = tags.apply("name").isEmpty() ? tags.apply("ref") : tags.apply("name");
        // A platform's name is only its letter.
        return new RoadInfo(tags.apply("highway").equals("platform") ? "" : name, roadClass(tags), kmh);
    }

    /** Whether the way is a road of a known class that is open to the mode. The most specific access tag wins. */
    public static boolean isOpen(UnaryOperator<String> tags, TravelMode mode) {
        RoadClass roadClass = roadClass(tags);
        if (roadClass == RoadClass.UNKNOWN
                || (mode == TravelMode.CAR && tags.apply("area").equals("yes"))) {
            return false;
        }
        boolean motorOnly =
                roadClass == RoadClass.MOTORWAY || tags.apply("motorroad").equals("yes");
        boolean byDefault =
                switch (mode) {
                    case WALK -> !motorOnly;
                    case BIKE -> !motorOnly && roadClass != RoadClass.FOOTWAY && roadClass != RoadClass.PEDESTRIAN;
                    case CAR -> !NO_CARS.contains(roadClass);
                };
        List<String> keys =
                switch (mode) {
                    case WALK -> List.of("foot", "access");
                    case BIKE -> List.of("bicycle", "vehicle", "access");
                    case CAR -> List.of("motorcar", "motor_vehicle", "vehicle", "access");
                };
        for (String key : keys) {
            String value = tags.apply(key);
            if (BARRED.contains(value)) {
                return false;
            }
            if (ALLOWED.contains(value)) {
                // A general "yes" lifts a ban, but does not put cars on a footway.
                return byDefault || !(key.equals("access") || key.equals("vehicle"));
            }
        }
        return byDefault;
    }

    public static Direction direction(UnaryOperator<String> tags, TravelMode mode) {
        if (mode == TravelMode.WALK
                || (mode == TravelMode.BIKE && tags.apply("cycleway").startsWith("opposite"))) {
            return Direction.BOTH;
        }
        String forBikes = mode == TravelMode.BIKE ? tags.apply("oneway:bicycle") : "";
        return switch ((forBikes.isEmpty() ? tags.apply("oneway") : forBikes).toLowerCase(Locale.ROOT)) {
            case "yes", "true", "1", "y", "ft" -> Direction.FORWARD;
            case "-1", "reverse", "tf" -> Direction.BACKWARD;
            case "" ->
                tags.apply("highway").equals("motorway")
                                || Set.of("roundabout", "circular").contains(tags.apply("junction"))
                        ? Direction.FORWARD
                        : Direction.BOTH;
            default -> Direction.BOTH;
        };
    }

    private static RoadClass roadClass(UnaryOperator<String> tags) {
        return CLASSES.getOrDefault(tags.apply("highway").replace("_link", ""), RoadClass.UNKNOWN);
    }
}
