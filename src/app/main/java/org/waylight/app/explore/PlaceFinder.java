package org.waylight.app.explore;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Snap;
import org.waylight.formats.io.Text;

/** Finds streets and POIs by name, and reads coordinates. It looks only in the open map. */
final class PlaceFinder {
    private static final int MOST_HITS = 8;
    private static final Pattern PAIR = Pattern.compile("\\s*(-?[\\d.]+)\\s*[,; ]\\s*(-?[\\d.]+)\\s*");

    private static final Pattern TRIP = Pattern.compile("(?i)(?:from )?(.+?) to (.+)");

    /**
     * Something that was found.
     *
     * @param destination where to go from the point, if the text named a trip
     */
    record Hit(String name, String kind, Point point, Optional<Point> destination) {
        Hit(String name, String kind, Point point) {
            this(name, kind, point, Optional.empty());
        }
    }

    private record Entry(String key, String name, String kind, Supplier<Point> point) {}

    private final RoadMap map;
    private final List<Entry> entries = new ArrayList<>();

    PlaceFinder(RoadMap map) {
        this.map = map;
        Network network = map.network();
        Map<String, Integer> longestOfName = new HashMap<>();
        network.roads()
                .forEach(road -> longestOfName.merge(
                        network.info(road).name(), road, (a, b) -> network.lengthMm(b) > network.lengthMm(a) ? b : a));
        longestOfName.forEach((name, road) -> entries.add(
                new Entry(plain(name), name, "street", () -> network.shapes().pointAt(road, 0.5))));
        map.pois()
                .list()
                .forEach(poi -> entries.add(new Entry(
                        plain(poi.title()),
                        poi.title(),
                        poi.kind().replace('_', ' '),
                        () -> network.pointAt(poi.location()))));
    }

    boolean isFor(RoadMap other) {
        return map == other;
    }

    /** The same as {@link #find}, but a text such as "Kamppi to Senaatintori" also gives trips between the two. */
    List<Hit> findWithTrips(String text) {
        Matcher trip = TRIP.matcher(text.strip());
        Stream<Hit> trips = trip.matches()
                ? find(trip.group(1)).stream().limit(1).flatMap(from -> find(trip.group(2)).stream()
                        .map(to -> new Hit(from.name + " to " + to.name, "route", from.point, Optional.of(to.point))))
                : Stream.empty();
        return Stream.concat(find(text).stream(), trips).limit(MOST_HITS).toList();
    }

    /** Names that begin with the text come first. Case and accents do not matter. */
    List<Hit> find(String text) {
        Matcher pair = PAIR.matcher(text);
        if (pair.matches()) {
            return coordinates(Text.number(pair.group(1)), Text.number(pair.group(2)));
        }
        String wanted = plain(text.strip());
        return entries.stream()
                .filter(entry -> !wanted.isEmpty() && entry.key.contains(wanted))
                .sorted(Comparator.<Entry, Boolean>comparing(entry -> !entry.key.startsWith(wanted))
                        .thenComparingInt(entry -> entry.key.length())
                        .thenComparing(Entry::name))
                .limit(MOST_HITS)
                .map(entry -> new Hit(entry.name, entry.kind, entry.point.get()))
                .toList();
    }

    /** Either order is taken, if it lands on the map. */
    private List<Hit> coordinates(double first, double second) {
        Projection projection = map.network().projection();
        return (projection.onEarth()
                        ? Stream.of(new Point(second, first), new Point(first, second))
                                .filter(at -> Projection.isPosition(at.x(), at.y()))
                        : Stream.of(new Point(first, second)))
                .map(at -> projection.project(at.x(), at.y()))
                .filter(at ->
                        Snap.find(map.network(), at, Snap.DEFAULT_LIMIT_METRES).isPresent())
                .map(at -> new Hit(projection.format(at), projection.onEarth() ? "latitude, longitude" : "x, y", at))
                .limit(1)
                .toList();
    }

    /** A text in lower case with no accents. */
    static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }
}
