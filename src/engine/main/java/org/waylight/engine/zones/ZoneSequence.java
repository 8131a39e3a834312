package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.waylight.engine.map.Point;

/**
 * A line through a sequence of zones, held as its entry and its exit in each. Refining those points zone by zone is
 * stage 2c of Aljubayrin and others (sections 5.1 and 5.3). A refinement never makes the line dearer.
 */
final class ZoneSequence {
    private final ZoneIndex zones;
    private final double alpha;
    private final List<ZoneShape> sequence;
    /** The start, then the entry and the exit of each zone, then the end. */
    private final List<Point> points = new ArrayList<>();

    /** The line that crosses each gap by its shortest segment. */
    ZoneSequence(ZoneIndex zones, double alpha, Point from, List<ZoneShape> sequence, Point to) {
        this.zones = zones;
        this.alpha = alpha;
        this.sequence = sequence;
        List<ZoneShape> stops = Stream.of(List.of(CircleShape.at(from)), sequence, List.of(CircleShape.at(to)))
                .<ZoneShape>flatMap(List::stream)
                .toList();
        for (int i = 1; i < stops.size(); i++) {
            ZoneShape.Segment segment = stops.get(i - 1).shortestSegmentTo(stops.get(i));
            points.addAll(List.of(segment.from(), segment.to()));
        }
        points.set(0, from);
        points.set(points.size() - 1, to);
    }

    int zoneCount() {
        return sequence.size();
    }

    /**
     * Moves one zone's entry and exit while the points before and after them stay: by {@link CircleCrossing} for a
     * circle, and else by sliding. Returns whether that made the line cheaper; if not, nothing changes.
     */
    boolean refine(int index, boolean byCubic) {
        ZoneShape zone = sequence.get(index);
        List<Point> window = points.subList(2 * index, 2 * index + 4);
        List<Point> moved = new ArrayList<>(window);
        if (zone instanceof CircleShape circle
                && circle.alpha(alpha) > 0
                && !circle.contains(window.get(0))
                && !circle.contains(window.get(3))) {
            CircleCrossing crossing = new CircleCrossing(circle, circle.alpha(alpha), window.get(0), window.get(3));
            ZoneShape.Segment chord = byCubic ? crossing.byCubic() : crossing.byFalsePosition();
            moved.set(1, chord.from());
            moved.set(2, chord.to());
        } else {
            List<LineOptimiser.Corner> slid = new LineOptimiser(zones, alpha).slideCorners(cornersOf(zone, window));
            moved.set(1, slid.get(1).point());
            moved.set(2, slid.get(slid.size() - 2).point());
        }
        boolean isCheaper = zones.cost(LineOptimiser.pointsOf(cornersOf(zone, moved)), alpha)
                < zones.cost(LineOptimiser.pointsOf(cornersOf(zone, window)), alpha);
        if (isCheaper) {
            Collections.copy(window, moved);
        }
        return isCheaper;
    }

    List<LineOptimiser.Corner> corners() {
        List<LineOptimiser.Corner> corners = new ArrayList<>(List.of(new LineOptimiser.Corner(points.get(0), null)));
        for (int index = 0; index < sequence.size(); index++) {
            List<LineOptimiser.Corner> local = cornersOf(sequence.get(index), points.subList(2 * index, 2 * index + 4));
            corners.addAll(local.subList(1, local.size() - 1));
        }
        corners.add(new LineOptimiser.Corner(points.get(points.size() - 1), null));
        return corners;
    }

    /**
     * The corners of the line through a window of four points: the one before a zone, its entry, its exit and the one
     * after. In a concave zone the line keeps inside, unless cutting across costs less.
     */
    private List<LineOptimiser.Corner> cornersOf(ZoneShape zone, List<Point> window) {
        List<Point> inside = new ArrayList<>(window.subList(1, 3));
        inside.addAll(1, zone.bendsBetween(window.get(1), window.get(2)));
        List<Point> across = zones.cost(inside, alpha) <= zones.cost(window.get(1), window.get(2), alpha)
                ? inside
                : window.subList(1, 3);
        return Stream.of(
                        Stream.of(new LineOptimiser.Corner(window.get(0), null)),
                        across.stream().map(point -> new LineOptimiser.Corner(point, zone)),
                        Stream.of(new LineOptimiser.Corner(window.get(3), null)))
                .flatMap(part -> part)
                .toList();
    }
}
