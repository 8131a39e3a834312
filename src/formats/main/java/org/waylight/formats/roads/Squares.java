package org.waylight.formats.roads;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Search;
import org.waylight.formats.options.Direction;
import org.waylight.formats.report.ImportLog;

/** Finds the squares among some ways, and adds the lines that cross each {@link Square}. */
final class Squares {
    private Squares() {}

    /**
     * Also removes each edge of a square that nothing leads to, such as that of a pond in it, which would be an island.
     */
    static void open(List<Way> ways, List<Point> points, BitSet barriers, ImportLog log) {
        Map<String, List<Way>> squares = ways.stream()
                .filter(way -> way.role().enclosesSquare()
                        && way.nodes().size() > 3
                        && way.nodes().get(0) == way.last())
                .collect(groupingBy(Way::id, LinkedHashMap::new, toList()));
        if (squares.isEmpty()) {
            return;
        }
        BitSet shared = sharedNodes(ways, points.size());
        List<Way> crossings = new ArrayList<>();
        List<List<Way>> outlines = List.copyOf(squares.values());
        // Each square is a problem of its own, so all cores take part. Only this thread can tell of being cancelled.
        Thread asker = Thread.currentThread();
        List<List<List<Integer>>> lines = outlines.parallelStream()
                .map(outline -> asker.isInterrupted()
                        ? List.<List<Integer>>of()
                        : Square.crossings(outline, points, node -> shared.get(node) && !barriers.get(node)))
                .toList();
        Search.stopIfCancelled();
        for (int square = 0; square < outlines.size(); square++) {
            Way ring = outlines.get(square).get(0);
            lines.get(square)
                    .forEach(line -> crossings.add(new Way(
                            ring.id() + "-across",
                            line,
                            ring.info(),
                            Direction.BOTH,
                            ring.safetyValue(),
                            Way.Role.LINK,
                            Double.NaN)));
        }
        crossings.forEach(line -> line.nodes().forEach(shared::set));
        int before = ways.size();
        ways.removeIf(way -> way.role() == Way.Role.EDGE_OF_SQUARE
                && ways.size() > 1
                && way.nodes().stream().noneMatch(shared::get));
        log.leaveOut((long) before - ways.size(), "outline", "of a square or a platform that no way leads to");
        ways.addAll(crossings);
        if (!crossings.isEmpty()) {
            log.note("Laid lines across "
                    + Units.count(crossings.stream().map(Way::id).distinct().count(), "square") + ".");
        }
    }

    private static BitSet sharedNodes(List<Way> ways, int nodeCount) {
        boolean[] seen = new boolean[nodeCount];
        BitSet shared = new BitSet(nodeCount);
        for (Way way : ways) {
            visit(way, seen, shared);
        }
        return shared;
    }

    private static void visit(Way way, boolean[] seen, BitSet shared) {
        for (int i = way.nodes().get(0) == way.last() ? 1 : 0; i < way.nodes().size(); i++) {
            int node = way.nodes().get(i);
            if (seen[node]) {
                shared.set(node);
            }
            seen[node] = true;
        }
    }
}
