package org.waylight.formats.layers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Search;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.TrafficUnit;

/** Gives a map's roads the times of a traffic table. What is skipped, assumed or repaired is counted in a warning. */
public final class TrafficImport {
    /** The id of a road that was cut from an OpenStreetMap way. The first group is the id of the way. */
    private static final Pattern OSM_ROAD = Pattern.compile("w(-?\\d+)(-\\d+)*");

    private final Network network;
    private final TrafficTable table;
    private final TrafficUnit unit;
    private final Map<String, List<Integer>> roadsOfWay = new HashMap<>();
    private final Map<Integer, Map<TrafficTable.Direction, TravelTimeProfile>> profiles = new HashMap<>();

    private TrafficImport(Network network, TrafficTable table, TrafficUnit unit) {
        this.network = network;
        this.table = table;
        this.unit = unit;
        network.roads().forEach(road -> {
            Matcher id = OSM_ROAD.matcher(network.id(road));
            if (id.matches()) {
                roadsOfWay
                        .computeIfAbsent(id.group(1), way -> new ArrayList<>())
                        .add(road);
            }
        });
    }

    /** The unit is the user's choice, or else the one that the table's header or the file's name suggests. */
    public static RoadMap apply(
            RoadMap map, String text, String fileName, Optional<TrafficUnit> chosen, Consumer<String> warn) {
        TrafficTable table = new TrafficTable(text);
        TrafficUnit unit = chosen.or(() -> table.unit).orElseGet(() -> {
            TrafficUnit guess = TrafficUnit.namedIn(fileName).orElse(TrafficUnit.SECONDS);
            warn.accept("It names no unit, and was read as " + Words.of(guess).replace("kmh", "km/h")
                    + "; the option \"trafficUnit\" overrules this.");
            return guess;
        });
        TrafficImport times = new TrafficImport(map.network(), table, unit);
        List<String> unknown = table.readings.keySet().stream()
                .filter(subject -> !times.read(subject))
                .map(TrafficTable.Subject::id)
                .distinct()
                .toList();
        if (times.profiles.isEmpty()) {
            throw new InputException(
                    unknown.isEmpty()
                            ? "all its values are zero or missing"
                            : "none of its ids, such as \"" + unknown.get(0)
                                    + "\", is a road or an OSM way of this map");
        }
        if (!unknown.isEmpty()) {
            warn.accept("Left out " + Units.count(unknown.size(), "id") + " not on the map, first \"" + unknown.get(0)
                    + "\".");
        }
        if (table.missing > 0) {
            warn.accept("Filled " + Units.count(table.missing, "value")
                    + " of zero or nothing from the same road's times before and after.");
        }
        RoadMap timed = MapEdits.withTravel(map, times::travelOf);
        int modelled = timed.network().roadCount() - timed.network().timedRoadCount();
        if (modelled > 0) {
            warn.accept("Modelled the times of " + Units.count(modelled, "road") + " with no usable value.");
        }
        reportRepairs(
                timed.network(),
                times.profiles.keySet().stream().mapToInt(road -> road).sorted(),
                warn);
        return timed;
    }

    /**
     * Warns if any of these roads had times that broke the FIFO property, by which leaving later never means arriving
     * sooner, and were therefore repaired.
     */
    public static void reportRepairs(Network network, IntStream roads, Consumer<String> warn) {
        int[] repaired =
                roads.filter(road -> network.travel(road).wasRepaired()).toArray();
        if (repaired.length > 0) {
            warn.accept("On " + Units.count(repaired.length, "road") + ", first \"" + network.id(repaired[0])
                    + "\", leaving later would have meant arriving sooner (not FIFO). The times now include waiting.");
        }
    }

    /** Builds the profiles of the roads that some readings are for. Returns false if the map has no such road. */
    private boolean read(TrafficTable.Subject subject) {
        Search.stopIfCancelled();
        List<Integer> roads = !table.byWay && network.hasRoad(subject.id())
                ? List.of(network.indexOf(subject.id()))
                : roadsOfWay.getOrDefault(subject.id().replaceFirst("^(w|way/)", ""), List.of());
        double wayMetres = roads.stream()
                .mapToDouble(road -> Units.metres(network.lengthMm(road)))
                .sum();
        SortedMap<Double, DoubleSummaryStatistics> day = requireNonNull(table.readings.get(subject));
        for (int road : day.isEmpty() ? List.<Integer>of() : roads) {
            SortedMap<Double, Double> points = new TreeMap<>();
            day.forEach((second, values) -> points.put(
                    second, unit.seconds(values.getAverage(), Units.metres(network.lengthMm(road)), wayMetres)));
            try {
                profiles.computeIfAbsent(road, key -> new EnumMap<>(TrafficTable.Direction.class))
                        .put(subject.direction(), TravelTimeProfile.of(points));
            } catch (InputException bad) {
                throw bad.in("\"" + subject.id() + "\"");
            }
        }
        return !roads.isEmpty();
    }

    /** A road with times for only one direction has them for both. */
    private TravelTimes travelOf(int road) {
        Map<TrafficTable.Direction, TravelTimeProfile> given = profiles.get(road);
        if (given == null) {
            return network.travel(road);
        }
        TravelTimeProfile both = given.getOrDefault(
                TrafficTable.Direction.BOTH, given.values().iterator().next());
        TravelTimeProfile forward = given.getOrDefault(TrafficTable.Direction.FORWARD, both);
        TravelTimeProfile backward = given.getOrDefault(TrafficTable.Direction.BACKWARD, both);
        return new TravelTimes(forward, backward.equals(forward) ? TravelTimeProfile.NONE : backward);
    }
}
