package org.waylight.formats.roads;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.Units;
import org.waylight.formats.report.ImportLog;

/** Trims ferry routes to the stretch between their landings. An extract holds a whole route, however far it sails. */
final class Ferries {
    private Ferries() {}

    static void trim(List<Way> ways, List<Point> points, ImportLog log) {
        Predicate<Way> isFerry = way -> way.info().roadClass() == RoadClass.FERRY;
        List<Way> ferries = ways.stream().filter(isFerry).toList();
        if (ferries.isEmpty() || ferries.size() == ways.size()) {
            return;
        }
        BitSet ashore = new BitSet();
        ways.stream().filter(isFerry.negate()).forEach(way -> way.nodes().forEach(ashore::set));
        List<Way> kept = ferries;
        // Dropping one part of a route leaves the next with a loose end, so this repeats until nothing changes.
        for (List<Way> before = List.of(); !kept.equals(before); ) {
            before = kept;
            kept = trimmedOnce(before, ashore, points);
        }
        ways.removeIf(isFerry);
        ways.addAll(kept);
        log.leaveOut((long) ferries.size() - kept.size(), "ferry route", "with fewer than two landings on this map");
        if (!kept.isEmpty()) {
            log.note("Kept " + Units.count(kept.size(), "ferry route") + ". Waiting for a ferry is not counted.");
        }
    }

    private static List<Way> trimmedOnce(List<Way> ferries, BitSet ashore, List<Point> points) {
        // Where two ways meet end to end, a route may have been split in the middle of the water.
        Map<Integer, Long> ends = ferries.stream()
                .flatMap(way -> Stream.of(way.nodes().get(0), way.last()))
                .collect(groupingBy(node -> node, counting()));
        IntPredicate isStop = node -> ashore.get(node) || ends.getOrDefault(node, 0L) == 2;
        return ferries.stream()
                .flatMap(way -> between(isStop, way, points).stream())
                .toList();
    }

    private static Optional<Way> between(IntPredicate isStop, Way way, List<Point> points) {
        int[] stops = IntStream.range(0, way.nodes().size())
                .filter(i -> isStop.test(way.nodes().get(i)))
                .toArray();
        if (stops.length < 2) {
            return Optional.empty();
        }
        List<Integer> nodes = way.nodes().subList(stops[0], stops[stops.length - 1] + 1);
        if (nodes.size() == way.nodes().size()) {
            return Optional.of(way);
        }
        double seconds = way.seconds() * Way.drawnLength(nodes, points) / Way.drawnLength(way.nodes(), points);
        return Optional.of(
                new Way(way.id(), nodes, way.info(), way.direction(), way.safetyValue(), way.role(), seconds));
    }
}
