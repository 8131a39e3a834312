package org.waylight.formats.osm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.WalkFacts.Street;

/**
 * The streets with motor traffic, whether or not walkers may use them, as an R-tree of their straight segments. All
 * streets must be added before the first question.
 *
 * <p>OpenStreetMap seldom says which street a pavement belongs to, and many pavements are tagged as plain paths. So a
 * path is beside a street if at least half of it is near one and runs the same way.
 */
final class StreetIndex {
    /** How far from a street's centre line a path may lie and be beside it. */
    private static final double PATH_METRES = 16;

    /** A way that is tagged as a pavement has a street, so that is sought further off. */
    private static final double PAVEMENT_METRES = 30;

    private static final double SAMPLE_METRES = 10;
    private static final int MOST_SAMPLES = 200;
    private static final double COSINE_OF_PARALLEL = Math.cos(Math.toRadians(30));

    private record Segment(RoadInfo street, Point from, Point to) {
        double distanceTo(Point point) {
            return new LineSegment(from.x(), from.y(), to.x(), to.y()).distance(new Coordinate(point.x(), point.y()));
        }

        boolean isParallelTo(Point start, Point end) {
            double dot = (to.x() - from.x()) * (end.x() - start.x()) + (to.y() - from.y()) * (end.y() - start.y());
            return Math.abs(dot) >= COSINE_OF_PARALLEL * from.distanceTo(to) * start.distanceTo(end);
        }

        /** Whether a point lies to its side, or nearly so, and not beyond one of its ends. */
        boolean isAbreastOf(Point point) {
            double along = new LineSegment(from.x(), from.y(), to.x(), to.y())
                    .projectionFactor(new Coordinate(point.x(), point.y()));
            return (Math.abs(along - 0.5) - 0.5) * from.distanceTo(to) <= distanceTo(point) / 2;
        }
    }

    private final HPRtree tree = new HPRtree();
    private final Projection projection;

    StreetIndex(Projection projection) {
        this.projection = projection;
    }

    void add(RoadInfo street, List<Point> line) {
        for (int i = 1; i < line.size(); i++) {
            Point from = line.get(i - 1);
            Point to = line.get(i);
            if (!from.equals(to)) {
                tree.insert(new Envelope(from.x(), to.x(), from.y(), to.y()), new Segment(street, from, to));
            }
        }
    }

    /** The street that a path runs along. Driveways and other service roads do not count. */
    Optional<Street> beside(List<Point> path) {
        return alongside(path, PATH_METRES, street -> street.roadClass() != RoadClass.SERVICE);
    }

    /** The street of a way that is known to be a pavement, which at a corner may run along none. */
    Street ofPavement(List<Point> pavement) {
        return alongside(pavement, PAVEMENT_METRES, street -> street.roadClass() != RoadClass.SERVICE)
                .or(() -> alongside(pavement, PAVEMENT_METRES, street -> true))
                .or(() -> nearest(middleOf(pavement), PAVEMENT_METRES))
                .orElse(Street.UNKNOWN);
    }

    /** The nearest street in the open air. */
    Optional<Street> nearest(Point point, double metres) {
        return nearest(point, metres, segment -> true);
    }

    static Point middleOf(List<Point> line) {
        return line.get((line.size() - 1) / 2).towards(line.get(line.size() / 2), 0.5);
    }

    /** Each sample of the path votes with its length for the nearest street that runs the same way. */
    private Optional<Street> alongside(List<Point> path, double metres, Predicate<RoadInfo> counts) {
        Map<Street, Double> votes = new LinkedHashMap<>();
        double unmatched = 0;
        for (int i = 1; i < path.size(); i++) {
            Point start = path.get(i - 1);
            Point end = path.get(i);
            double length = projection.groundMetres(start, end);
            int samples = (int) Math.min(MOST_SAMPLES, Math.ceil(length / SAMPLE_METRES));
            for (int sample = 0; sample < samples; sample++) {
                Point point = start.towards(end, (sample + 0.5) / samples);
                Optional<Street> street = nearest(
                        point,
                        metres,
                        segment -> counts.test(segment.street)
                                && segment.isParallelTo(start, end)
                                && segment.isAbreastOf(point));
                street.ifPresent(found -> votes.merge(found, length / samples, Double::sum));
                unmatched += street.isEmpty() ? length / samples : 0;
            }
        }
        return votes.values().stream().mapToDouble(vote -> vote).sum() < unmatched
                ? Optional.empty()
                : votes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }

    private Optional<Street> nearest(Point point, double metres, Predicate<Segment> counts) {
        return within(point, metres, segment -> !segment.street.isTunnel() && counts.test(segment)).stream()
                .min(Comparator.comparingDouble(segment -> segment.distanceTo(point)))
                .map(segment -> Street.of(segment.street));
    }

    private List<Segment> within(Point point, double metres, Predicate<Segment> counts) {
        double reach = metres / projection.groundScale(point.y());
        List<Segment> found = new ArrayList<>();
        tree.query(new Envelope(point.x() - reach, point.x() + reach, point.y() - reach, point.y() + reach), item -> {
            Segment segment = (Segment) item;
            if (counts.test(segment) && segment.distanceTo(point) <= reach) {
                found.add(segment);
            }
        });
        return found;
    }
}
