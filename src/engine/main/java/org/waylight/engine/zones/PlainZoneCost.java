package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.Zone;
import org.waylight.engine.search.Query;

/**
 * The zone cost of lines and paths on a bare plane, straight from its definition, for the reference algorithms. It cuts
 * a segment wherever it may meet a border, and prices each part by its midpoint. It has no index, and shares no
 * geometry with the searches.
 *
 * @param alpha the cost of a metre in the zones that have no alpha of their own
 */
record PlainZoneCost(List<Zone> zones, double alpha) {
    /** Zones are closed, and a point this near to a border is on it. */
    private static final double ON_BORDER_METRES = 1e-6;

    static PlainZoneCost of(RoadMap map, Query query) {
        return new PlainZoneCost(map.zones(), query.amount(Zones.ALPHA));
    }

    double ofLine(List<Point> line) {
        double cost = 0;
        for (int i = 1; i < line.size(); i++) {
            cost += ofSegment(line.get(i - 1), line.get(i));
        }
        return cost;
    }

    /** A road's length may differ from that of its drawn line. The shares inside zones are those of the line. */
    double ofLeg(Network network, Leg leg) {
        List<Point> line = network.lineOf(leg);
        double drawn = lengthOf(line);
        return Units.metres(leg.lengthMm()) * (drawn == 0 ? rateAt(line.get(0)) : ofLine(line) / drawn);
    }

    double ofSegment(Point from, Point to) {
        List<Double> cuts = new ArrayList<>(List.of(0.0, 1.0));
        for (Zone zone : zones) {
            if (zone instanceof Zone.Circle circle) {
                addCuts(from, to, circle, cuts);
            } else if (zone instanceof Zone.Polygon polygon) {
                polygon.rings().forEach(ring -> addCuts(from, to, ring, cuts));
            }
        }
        cuts.removeIf(share -> !(share >= 0 && share <= 1));
        Collections.sort(cuts);
        double meanRate = 0;
        for (int i = 1; i < cuts.size(); i++) {
            meanRate += (cuts.get(i) - cuts.get(i - 1)) * rateAt(from.towards(to, (cuts.get(i - 1) + cuts.get(i)) / 2));
        }
        return meanRate * from.distanceTo(to);
    }

    static double lengthOf(List<Point> line) {
        return new PlainZoneCost(List.of(), 0).ofLine(line);
    }

    /** The cost of a metre at a point: the lowest alpha of the zones that hold it, or else 1. */
    private double rateAt(Point point) {
        double rate = 1;
        for (Zone zone : zones) {
            if (holds(zone, point)) {
                rate = Math.min(rate, zone.alpha().orElse(alpha));
            }
        }
        return rate;
    }

    /** A point is inside a polygon if a ray from it crosses an odd number of edges. */
    private static boolean holds(Zone zone, Point point) {
        if (zone instanceof Zone.Circle circle) {
            return circle.centre().distanceTo(point) <= circle.radiusMetres() + ON_BORDER_METRES;
        }
        boolean inside = false;
        for (List<Point> ring : ((Zone.Polygon) zone).rings()) {
            for (int i = 0; i < ring.size(); i++) {
                Point a = ring.get(i);
                Point b = ring.get((i + 1) % ring.size());
                Point nearest = a.towards(b, Math.max(0, Math.min(1, projection(point, a, b))));
                if (nearest.distanceTo(point) <= ON_BORDER_METRES) {
                    return true;
                }
                if ((a.y() > point.y()) != (b.y() > point.y())) {
                    inside ^= point.x()
                            < a.towards(b, (point.y() - a.y()) / (b.y() - a.y()))
                                    .x();
                }
            }
        }
        return inside;
    }

    /**
     * Adds the share of the segment at which its line comes nearest to a circle, and may touch it, and the two at which
     * it crosses the circle. Those two are NaN if it misses.
     */
    private static void addCuts(Point from, Point to, Zone.Circle circle, List<Double> cuts) {
        double middle = projection(circle.centre(), from, to);
        double miss = from.towards(to, middle).distanceTo(circle.centre());
        double halfChord = Math.sqrt(circle.radiusMetres() * circle.radiusMetres() - miss * miss);
        cuts.add(middle);
        cuts.add(middle - halfChord / from.distanceTo(to));
        cuts.add(middle + halfChord / from.distanceTo(to));
    }

    /** Adds the shares at which the segment's line crosses an edge of a ring, or passes through a corner. */
    private static void addCuts(Point from, Point to, List<Point> ring, List<Double> cuts) {
        for (int i = 0; i < ring.size(); i++) {
            Point a = ring.get(i);
            Point b = ring.get((i + 1) % ring.size());
            double sideOfA = offset(a, from, to);
            double sideOfB = offset(b, from, to);
            if (Math.abs(sideOfA) <= ON_BORDER_METRES) {
                cuts.add(projection(a, from, to));
            } else if (sideOfA * sideOfB < 0) {
                cuts.add(projection(a.towards(b, sideOfA / (sideOfA - sideOfB)), from, to));
            }
        }
    }

    /** The share of the way along a line at which it comes nearest to a point. */
    private static double projection(Point point, Point from, Point to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        return ((point.x() - from.x()) * dx + (point.y() - from.y()) * dy) / (dx * dx + dy * dy);
    }

    /** The distance of a point from a line, positive on its left. */
    private static double offset(Point point, Point from, Point to) {
        return ((to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x()))
                / from.distanceTo(to);
    }
}
