package org.waylight.render.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.engine.map.Point;

/**
 * Finds room for round badges, so that none overlaps another or a fixed marker. In order, each badge stays on its place
 * if that is still free. The others then take the roomiest spot on the smallest ring round their place that has one.
 *
 * <p>Points are in screen units, with y up. No edge of a view is considered, so panning moves no badge.
 */
final class BadgeLayout {
    /** The least distance between the centres of two badges, or of a badge and a marker. */
    static final double SPACING = 28;

    /** A badge that has moved keeps its centre this far from every place, so that it hides no dot. */
    private static final double DOT_SPACING = 18;

    private static final double FIRST_RING = 32;

    /** The distance between two rings, and between two spots on a ring. */
    private static final double STEP = 12;

    /** More room than this round a badge is no better. */
    private static final double AMPLE_ROOM = 10;

    /** Something whose centre a badge must keep some distance from. */
    private record Obstacle(Point centre, double spacing) {
        /** How far a badge on a spot is from touching it; below 0 if the two overlap. */
        double roomAt(double x, double y) {
            double dx = x - centre.x();
            double dy = y - centre.y();
            return Math.sqrt(dx * dx + dy * dy) - spacing;
        }
    }

    private final List<Obstacle> obstacles = new ArrayList<>();
    private final List<Point> spots;

    /** Round each place whose badge has moved, the disc in which no room was found. Later searches skip it. */
    private final List<Obstacle> fullDiscs = new ArrayList<>();

    /** No badge moves below the lowest place or marker, since a framed answer has the timeline just under it. */
    private final double floor;

    BadgeLayout(List<Point> markers, List<Point> places) {
        markers.forEach(marker -> obstacles.add(new Obstacle(marker, SPACING)));
        spots = new ArrayList<>(places);
        floor = Stream.concat(markers.stream(), places.stream())
                .mapToDouble(Point::y)
                .min()
                .orElse(0);
        List<Integer> crowded = new ArrayList<>();
        for (int badge = 0; badge < places.size(); badge++) {
            Point place = places.get(badge);
            if (isFree(place)) {
                obstacles.add(new Obstacle(place, SPACING));
            } else {
                crowded.add(badge);
            }
        }
        crowded.stream().map(places::get).distinct().forEach(dot -> obstacles.add(new Obstacle(dot, DOT_SPACING)));
        for (int badge : crowded) {
            spots.set(badge, spotNear(places.get(badge)));
            obstacles.add(new Obstacle(spots.get(badge), SPACING));
            fullDiscs.add(new Obstacle(places.get(badge), places.get(badge).distanceTo(spots.get(badge))));
        }
    }

    /** The centre of a badge, by its index among the places. */
    Point spotOf(int badge) {
        return spots.get(badge);
    }

    /** Where one more badge would go, with none of the others moved. */
    Point spotForAnother(Point place) {
        return isFree(place) ? place : spotNear(place);
    }

    private boolean isFree(Point spot) {
        return obstacles.stream().allMatch(obstacle -> obstacle.roomAt(spot.x(), spot.y()) >= 0);
    }

    private Point spotNear(Point place) {
        double first = FIRST_RING;
        for (Obstacle full : fullDiscs) {
            first = Math.max(first, -full.roomAt(place.x(), place.y()));
        }
        for (double radius = first; ; radius += STEP) {
            Optional<Point> spot = roomiestOnRing(place, radius);
            if (spot.isPresent()) {
                return spot.get();
            }
        }
    }

    /** Of equally roomy spots the first wins, going from the right over the top. */
    private Optional<Point> roomiestOnRing(Point place, double radius) {
        List<Obstacle> near = new ArrayList<>();
        for (Obstacle obstacle : obstacles) {
            double distance = obstacle.roomAt(place.x(), place.y()) + obstacle.spacing;
            if (Math.abs(distance - radius) < obstacle.spacing + AMPLE_ROOM) {
                near.add(obstacle);
            }
        }
        Point best = null;
        double mostRoom = 0;
        Obstacle lastInTheWay = null;
        int count = 2 * (int) (Math.PI * radius / STEP);
        for (int i = 0; i < count; i++) {
            double x = place.x() + radius * Math.cos(2 * Math.PI * i / count);
            double y = place.y() + radius * Math.sin(2 * Math.PI * i / count);
            // What blocked one spot often blocks the next, which spares a look at all the others.
            if (lastInTheWay != null && lastInTheWay.roomAt(x, y) < 0) {
                continue;
            }
            double room = AMPLE_ROOM;
            for (int each = 0; each < near.size() && room >= 0; each++) {
                lastInTheWay = near.get(each);
                room = Math.min(room, lastInTheWay.roomAt(x, y));
            }
            if (room > mostRoom && y >= Math.min(floor, place.y())) {
                best = new Point(x, y);
                mostRoom = room;
            }
        }
        return Optional.ofNullable(best);
    }
}
