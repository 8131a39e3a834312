package org.waylight.formats.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.waylight.engine.map.Point;

/**
 * Lays straight lines across a pedestrian square, so that it can be crossed and not only walked round.
 *
 * <p>A shortest way across a polygon bends only at corners that jut into it, so it follows the visibility graph of
 * those corners and the entrances. That graph has O(n²) edges, which would bury the square in lines. This keeps a
 * greedy spanner of it (Althöfer and others, 1993): the lines are tried from the shortest, and one is added only if it
 * shortens the way between its ends by more than {@link #STRETCH}. Lines that then serve no pair of entrances are
 * dropped.
 */
final class Square {
    /** No way between two entrances is longer than the best one by more than this factor. */
    static final double STRETCH = 1.05;

    /** The work grows faster than the square of the corners, so beyond this many only the entrances are joined. */
    private static final int MOST_CORNERS = 300;

    private final List<Coordinate[]> rings;
    /** The nodes at which a line may end, the entrances first. */
    private final List<Integer> corners = new ArrayList<>();

    private final List<Coordinate> positions = new ArrayList<>();
    private final int entranceCount;
    private final double[][] distances;
    private final List<LineSegment> sides = new ArrayList<>();
    /** For each corner, the side that last blocked a line from it. That one is likely to block the next line too. */
    private final int[] lastObstacle;

    private record Line(int from, int to, double length) {}

    private Square(List<Way> outline, List<Point> points, IntPredicate isEntrance) {
        rings = outline.stream()
                .map(ring -> ring.nodes().stream()
                        .map(points::get)
                        .map(at -> new Coordinate(at.x(), at.y()))
                        .toArray(Coordinate[]::new))
                .toList();
        outline.stream()
                .flatMap(ring -> ring.nodes().stream())
                .distinct()
                .filter(isEntrance::test)
                .forEach(corners::add);
        entranceCount = corners.size();
        Set<Integer> jutting = new LinkedHashSet<>();
        for (int ring = 0; ring < rings.size() && entranceCount > 1; ring++) {
            juttingCorners(ring)
                    .mapToObj(outline.get(ring).nodes()::get)
                    .filter(node -> !isEntrance.test(node))
                    .forEach(jutting::add);
        }
        corners.addAll(entranceCount + jutting.size() <= MOST_CORNERS ? jutting : Set.of());
        corners.forEach(node -> positions.add(
                new Coordinate(points.get(node).x(), points.get(node).y())));
        int size = entranceCount > MOST_CORNERS ? 0 : corners.size();
        distances = new double[size][size];
        for (int corner = 0; corner < size; corner++) {
            Arrays.fill(distances[corner], Double.POSITIVE_INFINITY);
            distances[corner][corner] = 0;
        }
        lastObstacle = new int[size];
        for (int ring = 0; ring < rings.size() && size > 1; ring++) {
            followRing(outline.get(ring).nodes(), rings.get(ring));
        }
    }

    /**
     * The lines to add, each as its two nodes.
     *
     * @param outline the closed rings of one square, its holes among them
     * @param isEntrance whether another way meets the outline at a node
     */
    static List<List<Integer>> crossings(List<Way> outline, List<Point> points, IntPredicate isEntrance) {
        Square square = new Square(outline, points, isEntrance);
        List<Line> candidates = new ArrayList<>();
        for (int from = 0; from < square.distances.length; from++) {
            for (int to = 0; to < from; to++) {
                Line line = new Line(from, to, square.positions.get(from).distance(square.positions.get(to)));
                if (square.isShortcut(line)) {
                    candidates.add(line);
                }
            }
        }
        candidates.sort(Comparator.comparingDouble(Line::length));
        List<Line> added = new ArrayList<>();
        for (Line line : candidates) {
            if (square.isShortcut(line) && square.isInside(line)) {
                square.join(line);
                added.add(line);
            }
        }
        return added.stream()
                .filter(square::servesEntrances)
                .map(line -> List.of(square.corners.get(line.from), square.corners.get(line.to)))
                .toList();
    }

    private boolean isShortcut(Line line) {
        return line.length > 0 && distances[line.from][line.to] > STRETCH * line.length;
    }

    /** The positions in a ring at which the square's inner angle is over 180°. */
    private IntStream juttingCorners(int index) {
        Coordinate[] ring = rings.get(index);
        long enclosing = IntStream.range(0, rings.size())
                .filter(other -> other != index && encloses(rings.get(other), LineSegment.midPoint(ring[0], ring[1])))
                .count();
        boolean isOnTheLeft = Orientation.isCCWArea(ring) == (enclosing % 2 == 0);
        int count = ring.length - 1;
        return IntStream.range(0, count)
                .filter(i -> Orientation.index(ring[(i + count - 1) % count], ring[i], ring[i + 1])
                        == (isOnTheLeft ? Orientation.RIGHT : Orientation.LEFT));
    }

    /** Joins each corner to the next along a ring. Going round twice also joins the last to the first. */
    private void followRing(List<Integer> nodes, Coordinate[] ring) {
        int count = ring.length - 1;
        int before = -1;
        double walked = 0;
        for (int i = 0; i < count; i++) {
            sides.add(new LineSegment(ring[i], ring[i + 1]));
        }
        for (int step = 0; step <= 2 * count; step++) {
            int corner = corners.indexOf(nodes.get(step % count));
            if (corner >= 0) {
                if (before >= 0 && walked < distances[before][corner]) {
                    join(new Line(before, corner, walked));
                }
                before = corner;
                walked = 0;
            }
            walked += ring[step % count].distance(ring[step % count + 1]);
        }
    }

    /**
     * Updates the distances for a new line. It can shorten a way only from a corner that it brings nearer to its end,
     * to one that it brings nearer to its start.
     */
    private void join(Line line) {
        double[] toFrom = distances[line.from].clone();
        double[] toTo = distances[line.to].clone();
        int[] beyond = new int[distances.length];
        int count = 0;
        for (int j = 0; j < distances.length; j++) {
            if (toTo[j] + line.length < toFrom[j]) {
                beyond[count++] = j;
            }
        }
        for (int i = 0; i < distances.length; i++) {
            for (int k = 0; k < count && toFrom[i] + line.length < toTo[i]; k++) {
                int j = beyond[k];
                distances[i][j] = Math.min(distances[i][j], toFrom[i] + line.length + toTo[j]);
                distances[j][i] = distances[i][j];
            }
        }
    }

    /** A line that touches the outline between its ends is refused too, since its two parts are tried by themselves. */
    private boolean isInside(Line line) {
        Coordinate from = positions.get(line.from);
        Coordinate to = positions.get(line.to);
        for (int i = 0; i < sides.size(); i++) {
            int side = (lastObstacle[line.from] + i) % sides.size();
            if (blocks(sides.get(side), from, to)) {
                lastObstacle[line.from] = side;
                return false;
            }
        }
        Coordinate middle = LineSegment.midPoint(from, to);
        boolean isInside = false;
        for (Coordinate[] ring : rings) {
            isInside ^= encloses(ring, middle);
        }
        return isInside;
    }

    private static boolean blocks(LineSegment side, Coordinate from, Coordinate to) {
        return Envelope.intersects(from, to, side.p0, side.p1)
                && !(side.p0.equals2D(from) || side.p0.equals2D(to) || side.p1.equals2D(from) || side.p1.equals2D(to))
                && Orientation.index(from, to, side.p0) * Orientation.index(from, to, side.p1) <= 0
                && Orientation.index(side.p0, side.p1, from) * Orientation.index(side.p0, side.p1, to) <= 0;
    }

    private boolean servesEntrances(Line line) {
        for (int i = 0; i < entranceCount; i++) {
            for (int j = 0; j < entranceCount; j++) {
                if (distances[i][line.from] + line.length + distances[line.to][j] < distances[i][j] + 1e-6) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean encloses(Coordinate[] ring, Coordinate point) {
        return RayCrossingCounter.locatePointInRing(point, ring) == org.locationtech.jts.geom.Location.INTERIOR;
    }
}
