package org.waylight.engine.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.trace.Figure;

/**
 * A route as a {@link Hierarchy} finds it, with its shortcuts still folded.
 *
 * @param first the part of a road from the start to the first vertex, if any
 * @param middle the {@link Ways ways} from there to the last vertex
 * @param last the part of a road from there to the destination, if any
 */
@SuppressWarnings("ArrayRecordComponent") // They are never tested for equality.
public record PackedRoute(Hierarchy hierarchy, List<Leg> first, int[] middle, List<Leg> last, long lengthMm) {
    /** Its legs, with every shortcut replaced by its roads. */
    public List<Leg> unpack() {
        int[] arcs = hierarchy.ways.unpack(middle);
        List<Leg> legs = new ArrayList<>(arcs.length + 2);
        legs.addAll(first);
        for (int arc : arcs) {
            legs.add(hierarchy.network.legOf(arc));
        }
        legs.addAll(last);
        return legs;
    }

    int shortcutCount() {
        return (int) Arrays.stream(middle).filter(Ways::isShortcut).count();
    }

    /** How many times it must be {@link #unfolded} until no shortcut is left. */
    int depth() {
        int most = 0;
        for (int way : middle) {
            most = Math.max(most, depthOf(way));
        }
        return most;
    }

    private int depthOf(int way) {
        Ways ways = hierarchy.ways;
        return Ways.isShortcut(way) ? 1 + Math.max(depthOf(ways.firstHalf(way)), depthOf(ways.secondHalf(way))) : 0;
    }

    /** The same route with each shortcut replaced by its two halves. */
    PackedRoute unfolded() {
        Ways ways = hierarchy.ways;
        int[] halves = Arrays.stream(middle)
                .flatMap(way -> Ways.isShortcut(way)
                        ? IntStream.of(ways.firstHalf(way), ways.secondHalf(way))
                        : IntStream.of(way))
                .toArray();
        return new PackedRoute(hierarchy, first, halves, last, lengthMm);
    }

    /** Its roads as a path, and its shortcuts as arcs. */
    List<Figure> figures() {
        Network network = hierarchy.network;
        List<Leg> roads = new ArrayList<>(first);
        List<Point> pairs = new ArrayList<>();
        for (int way : middle) {
            if (Ways.isShortcut(way)) {
                int[] arcs = hierarchy.ways.unpack(new int[] {way});
                pairs.add(network.junctions().point(network.tail(arcs[0])));
                pairs.add(network.junctions().point(network.head(arcs[arcs.length - 1])));
            } else {
                roads.add(network.legOf(way));
            }
        }
        roads.addAll(last);
        return List.of(Figure.onRoads(Figure.Kind.PATH, roads), new Figure(Figure.Kind.SHORTCUTS, pairs));
    }
}
