package org.waylight.formats.tags;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.WalkFacts;
import org.waylight.engine.map.WalkFacts.Control;
import org.waylight.engine.map.WalkFacts.Crossing;
import org.waylight.engine.map.WalkFacts.Lighting;
import org.waylight.engine.map.WalkFacts.Sidewalk;
import org.waylight.engine.map.WalkFacts.Street;

/**
 * Interprets the tags that bear on a walk, after the pages Key:sidewalk, Key:crossing, Key:crossing:markings and
 * Key:lit of OpenStreetMap's wiki. A value that is none of the wiki's is unknown.
 */
public final class WalkTags {
    /** The keys that say what part of a street a path is, as {@code footway=sidewalk} does. */
    private static final List<String> KINDS_OF_PATH = List.of("footway", "cycleway", "path");

    private static final Set<String> SIGNALLED = Set.of("traffic_signals", "pelican", "puffin", "toucan", "pegasus");
    private static final Set<String> MARKED = Set.of("uncontrolled", "marked", "zebra");
    private static final Set<String> UNMARKED = Set.of("unmarked", "informal", "no");

    /**
     * What a node's tags say.
     *
     * @param crossing whether it is a place to cross a street; signals may also stand where there is none
     * @param steps whether it is a flight of steps too short to be drawn as a way
     */
    public record Node(boolean crossing, Control control, boolean steps) {}

    private WalkTags() {}

    /** Whether a node is a crossing, a set of signals or a flight of steps. */
    public static boolean marksNode(Tags tags) {
        return isCrossingNode(tags) || tags.is("highway", "traffic_signals") || tags.is("highway", "steps");
    }

    public static Node ofNode(Tags tags) {
        Control control = control(tags);
        return new Node(
                isCrossingNode(tags),
                control == Control.UNKNOWN && tags.is("highway", "traffic_signals") ? Control.SIGNALS : control,
                tags.is("highway", "steps"));
    }

    /**
     * What a way's own tags say. They tell that it is a pavement or a crossing but not of which street, so that street
     * is {@link Street#UNKNOWN}.
     */
    public static WalkFacts ofWay(Tags tags, RoadClass roadClass) {
        boolean isPath = !Street.carriesTraffic(roadClass);
        return new WalkFacts(
                isPath ? Sidewalk.UNKNOWN : sidewalk(tags),
                isPath && isPathOfKind(tags, "sidewalk") ? Optional.of(Street.UNKNOWN) : Optional.empty(),
                isPath && isPathOfKind(tags, "crossing")
                        ? List.of(new Crossing(Street.UNKNOWN, control(tags), false))
                        : List.of(),
                lighting(tags.get("lit")),
                isSet(tags, "covered")
                        || isSet(tags, "indoor")
                        || tags.is("tunnel", "building_passage")
                        || (isPath && tags.is("highway", "corridor")),
                isPath && tags.values("highway").contains("steps"));
    }

    private static boolean isCrossingNode(Tags tags) {
        return tags.is("highway", "crossing") || isSet(tags, "crossing");
    }

    private static boolean isPathOfKind(Tags tags, String kind) {
        for (String key : KINDS_OF_PATH) {
            if (tags.is(key, kind)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSet(Tags tags, String key) {
        String value = tags.get(key);
        return !value.isEmpty() && !value.equals("no");
    }

    /** One side with a pavement is enough. There is none only if both sides say so. */
    private static Sidewalk sidewalk(Tags tags) {
        Sidewalk both = sidewalkValue(tags.get(tags.get("sidewalk:both").isEmpty() ? "sidewalk" : "sidewalk:both"));
        Sidewalk left = tags.get("sidewalk:left").isEmpty() ? both : sidewalkValue(tags.get("sidewalk:left"));
        Sidewalk right = tags.get("sidewalk:right").isEmpty() ? both : sidewalkValue(tags.get("sidewalk:right"));
        if (left == Sidewalk.YES || right == Sidewalk.YES) {
            return Sidewalk.YES;
        }
        if (left == Sidewalk.SEPARATE || right == Sidewalk.SEPARATE || tags.is("foot", "use_sidepath")) {
            return Sidewalk.SEPARATE;
        }
        return left == right ? left : Sidewalk.UNKNOWN;
    }

    private static Sidewalk sidewalkValue(String value) {
        return switch (value) {
            case "yes", "both", "left", "right" -> Sidewalk.YES;
            case "no", "none" -> Sidewalk.NO;
            case "separate" -> Sidewalk.SEPARATE;
            default -> Sidewalk.UNKNOWN;
        };
    }

    /** Hours in figures, such as "06:00-23:00", are taken to leave part of the night dark. */
    private static Lighting lighting(String value) {
        return switch (value) {
            case "" -> Lighting.UNKNOWN;
            case "yes", "24/7", "automatic", "sunset-sunrise", "dusk-dawn" -> Lighting.YES;
            case "no", "disused" -> Lighting.NO;
            case "limited", "interval" -> Lighting.LIMITED;
            default -> value.matches(".*\\d:\\d\\d.*") ? Lighting.LIMITED : Lighting.UNKNOWN;
        };
    }

    /** The newer keys for signals and markings overrule the older one, which mixes the two. */
    private static Control control(Tags tags) {
        String kind = tags.get(tags.get("crossing").isEmpty() ? "crossing_ref" : "crossing");
        if (tags.get("crossing:signals").isEmpty() ? SIGNALLED.contains(kind) : tags.is("crossing:signals", "yes")) {
            return Control.SIGNALS;
        }
        if (!tags.get("crossing:markings").isEmpty()) {
            return isSet(tags, "crossing:markings") ? Control.MARKED : Control.UNMARKED;
        }
        return MARKED.contains(kind) ? Control.MARKED : UNMARKED.contains(kind) ? Control.UNMARKED : Control.UNKNOWN;
    }
}
