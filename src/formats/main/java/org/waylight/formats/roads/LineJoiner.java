package org.waylight.formats.roads;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Search;
import org.waylight.formats.options.Join;

/**
 * Nodes drawn lines: it adds points so that lines which should meet have a point in common. It first joins crossings,
 * if the rule asks for that, and then extends each loose end that stops just short of another line. Candidates are
 * found in a Hilbert-packed R-tree of the segments.
 */
final class LineJoiner {
    /** A loose end this near to another line was meant to touch it. */
    private static final double NEAR_MISS_METRES = 0.5;

    /**
     * A line, to whose points the joiner adds.
     *
     * @param grade names the level that it runs on; lines cross at a junction only on one level
     */
    record Line(List<Point> points, String grade) {}

    private record Segment(int line, int index, LineSegment ends) {}

    /** A point that is to be inserted into a segment. */
    private record Cut(Segment segment, Coordinate at) {}

    private final List<Line> lines;
    private final List<Segment> segments = new ArrayList<>();
    private final HPRtree tree = new HPRtree();
    /** How often each point occurs in the lines. An end that occurs once is loose. */
    private final Map<Point, Integer> uses = new HashMap<>();

    private final List<Cut> cuts = new ArrayList<>();

    private LineJoiner(List<Line> lines) {
        this.lines = lines;
        for (int line = 0; line < lines.size(); line++) {
            List<Point> points = lines.get(line).points();
            points.forEach(point -> uses.merge(point, 1, Integer::sum));
            for (int i = 1; i < points.size(); i++) {
                Segment segment = new Segment(
                        line, i - 1, new LineSegment(coordinate(points.get(i - 1)), coordinate(points.get(i))));
                segments.add(segment);
                tree.insert(new Envelope(segment.ends.p0, segment.ends.p1), segment);
            }
        }
    }

    static void join(List<Line> lines, Join rule, Consumer<String> warn) {
        LineJoiner joiner = new LineJoiner(lines);
        List<Cut> crossings = rule == Join.SHARED ? List.of() : joiner.crossings();
        long meetings = joiner.uses.values().stream().filter(count -> count > 1).count();
        if (!crossings.isEmpty() && (rule == Join.CROSSINGS || crossings.size() / 2 > meetings)) {
            joiner.cuts.addAll(crossings);
            warn.accept("Joined lines at " + Units.count(crossings.size() / 2, "crossing")
                    + " where they shared no point.");
        }
        joiner.applyCuts();
        new LineJoiner(lines).joinNearMisses(warn);
    }

    private List<Cut> crossings() {
        List<Cut> found = new ArrayList<>();
        for (Segment one : segments) {
            Search.stopIfCancelled();
            for (Segment other : near(new Envelope(one.ends.p0, one.ends.p1))) {
                Coordinate at =
                        other.line > one.line && sameGrade(one.line, other.line) && !sharePoint(one.ends, other.ends)
                                ? one.ends.intersection(other.ends)
                                : null;
                if (at != null) {
                    found.add(new Cut(one, at));
                    found.add(new Cut(other, at));
                }
            }
        }
        return found;
    }

    private void joinNearMisses(Consumer<String> warn) {
        Map<Integer, Point> newFirst = new HashMap<>();
        Map<Integer, Point> newLast = new HashMap<>();
        for (int line = 0; line < lines.size(); line++) {
            List<Point> points = lines.get(line).points();
            extendLooseEnd(line, points.get(0), newFirst);
            extendLooseEnd(line, points.get(points.size() - 1), newLast);
        }
        if (!cuts.isEmpty()) {
            warn.accept("Joined " + Units.count(cuts.size(), "loose end") + " to a line at most "
                    + Units.distance(NEAR_MISS_METRES) + " away.");
        }
        applyCuts();
        newFirst.forEach((line, point) -> lines.get(line).points().add(0, point));
        newLast.forEach((line, point) -> lines.get(line).points().add(point));
    }

    /** Extends a loose end to the closest line within reach, if there is one. */
    private void extendLooseEnd(int line, Point end, Map<Integer, Point> extensions) {
        if (uses.getOrDefault(end, 0) > 1) {
            return;
        }
        Coordinate at = coordinate(end);
        Envelope reach = new Envelope(at);
        reach.expandBy(NEAR_MISS_METRES);
        near(reach).stream()
                .filter(other -> other.line != line && other.ends.distance(at) <= NEAR_MISS_METRES)
                .filter(other -> sameGrade(line, other.line) || isEndOfLine(other.line, other.ends.closestPoint(at)))
                .min(Comparator.comparingDouble(other -> other.ends.distance(at)))
                .ifPresent(other -> {
                    Coordinate foot = other.ends.closestPoint(at);
                    cuts.add(new Cut(other, foot));
                    extensions.put(line, new Point(foot.x, foot.y));
                    uses.merge(new Point(foot.x, foot.y), 1, Integer::sum);
                });
    }

    /**
     * Inserts the cuts from each line's end back to its start, so that the indices of the remaining cuts stay valid.
     */
    private void applyCuts() {
        cuts.sort(Comparator.<Cut>comparingInt(cut -> cut.segment.index)
                .thenComparingDouble(cut -> cut.at.distance(cut.segment.ends.p0))
                .reversed());
        cuts.forEach(
                cut -> lines.get(cut.segment.line).points().add(cut.segment.index + 1, new Point(cut.at.x, cut.at.y)));
    }

    private List<Segment> near(Envelope area) {
        List<Segment> found = new ArrayList<>();
        tree.query(area, segment -> found.add((Segment) segment));
        return found;
    }

    private boolean isEndOfLine(int line, Coordinate at) {
        List<Point> points = lines.get(line).points();
        return coordinate(points.get(0)).equals2D(at)
                || coordinate(points.get(points.size() - 1)).equals2D(at);
    }

    private boolean sameGrade(int one, int other) {
        return lines.get(one).grade().equals(lines.get(other).grade());
    }

    private static boolean sharePoint(LineSegment a, LineSegment b) {
        return a.p0.equals2D(b.p0) || a.p0.equals2D(b.p1) || a.p1.equals2D(b.p0) || a.p1.equals2D(b.p1);
    }

    private static Coordinate coordinate(Point point) {
        return new Coordinate(point.x(), point.y());
    }
}
