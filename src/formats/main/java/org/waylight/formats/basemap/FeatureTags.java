package org.waylight.formats.basemap;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.Structure;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.options.Direction;
import org.waylight.formats.tags.Tags;
import org.waylight.formats.tags.WayRules;

/** Tells from OpenStreetMap's tags what something is on the base map. The readers and the download share its lists. */
public final class FeatureTags {
    /** Some values of a key, and the kind that they stand for. */
    private record Rule(String key, List<String> values, FeatureKind kind) {
        Rule(FeatureKind kind, String key, String values) {
            this(key, List.of(values.split(" ", -1)), kind);
        }
    }

    /** The first rule that fits counts. */
    private static final List<Rule> AREAS = List.of(
            new Rule(FeatureKind.WATER, "natural", "water"),
            new Rule(FeatureKind.WATER, "waterway", "riverbank dock"),
            new Rule(FeatureKind.WATER, "landuse", "reservoir basin"),
            new Rule(FeatureKind.WOOD, "natural", "wood"),
            new Rule(FeatureKind.WOOD, "landuse", "forest"),
            new Rule(FeatureKind.PARK, "leisure", "park garden pitch playground golf_course common dog_park"),
            new Rule(
                    FeatureKind.PARK,
                    "landuse",
                    "grass meadow cemetery allotments recreation_ground village_green orchard vineyard"),
            new Rule(FeatureKind.PARK, "natural", "grassland scrub heath wetland"),
            new Rule(FeatureKind.SAND, "natural", "beach sand"),
            new Rule(FeatureKind.SQUARE, "man_made", "pier breakwater"),
            new Rule(FeatureKind.SQUARE, "place", "square"),
            new Rule(FeatureKind.BUILT_UP, "landuse", "residential commercial retail industrial"));

    private static final List<Rule> LINES = List.of(
            new Rule(FeatureKind.RIVER, "waterway", "river canal"),
            new Rule(FeatureKind.STREAM, "waterway", "stream"),
            new Rule(FeatureKind.RAILWAY, "railway", "rail light_rail subway narrow_gauge monorail funicular"),
            new Rule(FeatureKind.TRAMWAY, "railway", "tram"),
            new Rule(FeatureKind.PIER, "man_made", "pier breakwater"));

    private static final List<Rule> POINTS = List.of(
            new Rule(FeatureKind.CITY, "place", "city"),
            new Rule(FeatureKind.TOWN, "place", "town"),
            new Rule(FeatureKind.VILLAGE, "place", "village"),
            new Rule(FeatureKind.DISTRICT, "place", "borough suburb quarter"),
            new Rule(FeatureKind.NEIGHBOURHOOD, "place", "neighbourhood hamlet"),
            new Rule(FeatureKind.PEAK, "natural", "peak"));

    /** Every key that may make an area, a line or a point a feature. */
    private static final List<String> KEYS = Stream.concat(
                    Stream.of("building", "area", "public_transport"),
                    Stream.of(AREAS, LINES, POINTS).flatMap(List::stream).map(Rule::key))
            .distinct()
            .toList();

    private FeatureTags() {}

    /** A quick test that most elements of a file fail. */
    public static boolean mayBeFeature(Map<String, String> tags) {
        for (String key : KEYS) {
            if (tags.containsKey(key)) {
                return true;
            }
        }
        return false;
    }

    /** What an area is. Those under the ground are nothing. */
    public static Optional<FeatureKind> ofArea(Tags tags) {
        if (tags.is("location", "underground") || WayRules.structure(tags) == Structure.TUNNEL) {
            return Optional.empty();
        }
        if (!tags.get("building").isEmpty() && !tags.is("building", "no")) {
            return Optional.of(FeatureKind.BUILDING)
                    .filter(kind -> !tags.get("layer").startsWith("-") || tags.is("layer", "-1"));
        }
        boolean isPaved = WayRules.isCandidate(tags) && WayRules.structure(tags) == Structure.SQUARE;
        return firstFitting(AREAS, tags)
                .or(() -> Optional.of(FeatureKind.SQUARE).filter(kind -> isPaved && !isIndoors(tags)));
    }

    /** What a line is, other than a street. Only a railway is shown where it runs in a tunnel, and no metro. */
    public static Optional<FeatureKind> ofLine(Tags tags) {
        boolean isHidden = WayRules.structure(tags) == Structure.TUNNEL && !tags.is("railway", "rail");
        return isHidden ? Optional.empty() : firstFitting(LINES, tags);
    }

    public static Optional<FeatureKind> ofPoint(Tags tags) {
        return tags.get("name").isEmpty() ? Optional.empty() : firstFitting(POINTS, tags);
    }

    /** A coastline runs with the land on its left. */
    public static boolean isCoastline(Tags tags) {
        return tags.is("natural", "coastline");
    }

    /** The points of a street in the direction of its cars, if it is one-way and is drawn with arrows. */
    public static <T> Optional<List<T>> inDirectionOfTraffic(Tags tags, List<T> line) {
        // Nearly all ways end at this test, which is far quicker than the rules.
        if (tags.get("oneway").isEmpty() && tags.get("junction").isEmpty() && !tags.is("highway", "motorway")) {
            return Optional.empty();
        }
        Direction traffic = WayRules.direction(tags, TravelMode.CAR);
        if (traffic.allowsForward() == traffic.allowsBackward()
                || WayRules.roadClass(tags).compareTo(RoadClass.RESIDENTIAL) < 0
                || WayRules.structure(tags) == Structure.TUNNEL) {
            return Optional.empty();
        }
        List<T> directed = new ArrayList<>(line);
        if (traffic.allowsBackward()) {
            Collections.reverse(directed);
        }
        return Optional.of(directed);
    }

    public static boolean isIndoors(Tags tags) {
        return tags.is("indoor", "yes")
                || tags.is("highway", "corridor")
                || tags.get("level").startsWith("-");
    }

    /** The statements of an Overpass query for all of these. */
    public static String overpassStatements() {
        return "way[building];rel[building][type=multipolygon];way[natural=coastline];"
                + statements(AREAS, "way%1$s;rel%1$s[type=multipolygon];")
                + statements(LINES, "way%s;")
                + statements(POINTS, "node%s[name];");
    }

    private static String statements(List<Rule> rules, String form) {
        return rules.stream()
                .map(rule -> String.format(
                        Locale.ROOT, form, "[" + rule.key + "~\"^(" + String.join("|", rule.values) + ")$\"]"))
                .collect(joining());
    }

    private static Optional<FeatureKind> firstFitting(List<Rule> rules, Tags tags) {
        for (Rule rule : rules) {
            String value = tags.get(rule.key);
            if (!value.isEmpty() && rule.values.contains(value)) {
                return Optional.of(rule.kind);
            }
        }
        return Optional.empty();
    }
}
