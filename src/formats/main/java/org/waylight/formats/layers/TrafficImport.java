package org.waylight.formats.layers;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Search;
import org.waylight.formats.features.Selection;
import org.waylight.formats.io.Ids;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.Direction;
import org.waylight.formats.options.TrafficUnit;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.spi.SourceFile;

/** Gives a map's roads the times of a traffic table. What is skipped, assumed or repaired is counted in a warning. */
public final class TrafficImport {
    /** The id of a road that was cut from an OpenStreetMap way. The first group is the id of the way. */
    private static final Pattern OSM_ROAD = Pattern.compile("w(-?\\d+)([-.]\\d+)*");

    private final Network network;
    private final TrafficTable table;
    private final TrafficUnit unit;
    private final Map<String, List<Integer>> roadsOfWay = new HashMap<>();
    private final Map<Integer, Map<Direction, TravelTimeProfile>> profiles = new HashMap<>();
    private final Set<String> unknownIds = new LinkedHashSet<>();
    private int unplacedSegments;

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
    static RoadMap apply(RoadMap map, SourceFile file, Selection selection, Optional<TrafficUnit> chosen) {
        ImportLog log = file.log();
        Network network = map.network();
        TrafficTable table = new TrafficTable(
                selection.applyTo(file.text(), log), selection, id -> network.hasRoad(Ids.plain(id)), log);
        TrafficUnit unit = chosen.or(() -> table.unit).orElseGet(() -> {
            TrafficUnit guess = TrafficUnit.namedIn(file.name()).orElse(TrafficUnit.SECONDS);
            log.warn("It names no unit, and was read as " + Words.of(guess).replace("kmh", "km/h")
                    + "; the option \"trafficUnit\" overrules this.");
            return guess;
        });
        TrafficImport times = new TrafficImport(network, table, unit);
        table.readings.keySet().stream()
                .collect(groupingBy(TrafficTable.Subject::id, LinkedHashMap::new, toList()))
                .forEach(times::read);
        times.report(log);
        RoadMap timed = MapEdits.withTravel(map, times::travelOf);
        int modelled = timed.network().roadCount() - timed.network().timedRoadCount();
        if (modelled > 0) {
            log.warn("Modelled the times of " + Units.count(modelled, "road") + " with no usable value.");
        }
        reportRepairs(
                timed.network(),
                times.profiles.keySet().stream().mapToInt(road -> road).sorted(),
                log::warn);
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

    private void report(ImportLog log) {
        Optional<String> firstUnknown = unknownIds.stream().findFirst();
        if (profiles.isEmpty()) {
            throw new InputException(firstUnknown
                    .map(id -> "none of its ids, such as \"" + id + "\", is a road or an OSM way of this map")
                    .orElse(
                            unplacedSegments > 0
                                    ? "none of its segments runs between nodes of this map"
                                    : "all its values are zero or missing"));
        }
        firstUnknown.ifPresent(
                id -> log.leaveOutAndWarn(unknownIds.size(), "id", "not on the map, first \"" + id + "\""));
        log.leaveOutAndWarn(unplacedSegments, "segment", "whose nodes fit no open direction of their way");
        if (table.missing > 0) {
            log.warn("Filled " + Units.count(table.missing, "value")
                    + " of zero or nothing from the same road's times before and after.");
        }
        long oneSided = profiles.entrySet().stream()
                .filter(road -> !network.isOneWay(road.getKey())
                        && road.getValue().size() == 1
                        && !road.getValue().containsKey(Direction.BOTH))
                .count();
        if (oneSided > 0) {
            log.note("On " + Units.count(oneSided, "two-way road")
                    + " with times for one direction, those serve for both.");
        }
    }

    /** Builds the profiles of the road or way with an id, from all the series that the table has for it. */
    private void read(String written, List<TrafficTable.Subject> subjects) {
        Search.stopIfCancelled();
        String id = network.hasRoad(written) ? written : Ids.plain(written);
        List<Integer> roads = !table.byWay && network.hasRoad(id)
                ? List.of(network.indexOf(id))
                : roadsOfWay.getOrDefault(id.replaceFirst("^(way/|w)", ""), List.of());
        if (roads.isEmpty()) {
            unknownIds.add(written);
            return;
        }
        List<TrafficTable.Subject> segments = subjects.stream()
                .filter(subject -> !subject.startNode().isEmpty())
                .toList();
        subjects.stream()
                .filter(subject -> subject.startNode().isEmpty())
                .forEach(subject -> time(roads, List.of(subject), subject.direction()));
        Set<TrafficTable.Subject> placed = new HashSet<>();
        for (WaySegments.Chain chain : WaySegments.chains(network, roads, segments)) {
            Direction direction = Adjacency.isBackward(chain.arcs().get(0)) ? Direction.BACKWARD : Direction.FORWARD;
            time(chain.arcs().stream().map(Adjacency::roadOf).toList(), chain.segments(), direction);
            placed.addAll(chain.segments());
        }
        unplacedSegments += segments.size() - placed.size();
    }

    /**
     * Gives some roads the readings of segments that lie end to end along them. Times add up, and speeds are averaged.
     */
    private void time(List<Integer> roads, List<TrafficTable.Subject> series, Direction direction) {
        SortedMap<Double, DoubleSummaryStatistics> day = new TreeMap<>();
        series.forEach(subject -> requireNonNull(table.readings.get(subject))
                .forEach((second, values) -> day.computeIfAbsent(second, key -> new DoubleSummaryStatistics())
                        .accept(values.getAverage())));
        double wholeMetres = roads.stream()
                .mapToDouble(road -> Units.metres(network.lengthMm(road)))
                .sum();
        for (int road : day.isEmpty() ? List.<Integer>of() : roads) {
            SortedMap<Double, Double> points = new TreeMap<>();
            day.forEach((second, values) -> points.put(
                    second,
                    unit.seconds(
                            values.getAverage(), Units.metres(network.lengthMm(road)), wholeMetres / series.size())));
            try {
                profiles.computeIfAbsent(road, key -> new EnumMap<>(Direction.class))
                        .put(direction, TravelTimeProfile.of(points));
            } catch (InputException bad) {
                throw bad.in("\"" + series.get(0).id() + "\"");
            }
        }
    }

    /** A road with times for only one direction has them for both. */
    private TravelTimes travelOf(int road) {
        Map<Direction, TravelTimeProfile> given = profiles.get(road);
        if (given == null) {
            return network.travel(road);
        }
        TravelTimeProfile both =
                given.getOrDefault(Direction.BOTH, given.values().iterator().next());
        TravelTimeProfile forward = given.getOrDefault(Direction.FORWARD, both);
        TravelTimeProfile backward = given.getOrDefault(Direction.BACKWARD, both);
        return new TravelTimes(forward, backward.equals(forward) ? TravelTimeProfile.NONE : backward);
    }
}
