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

    /** The distance between two rings, and between two spots on a ring. */
    private static final double STEP = 12;

    /** More room than this round a badge is no better. */
    private static final double AMPLE_ROOM = 10;

    /** Something whose centre a badge must keep some distance from. */
    private record Obstacle(Point centre, double spacing) {
        double roomAt(double x, double y) {
            double dx = x - centre.x();
            double dy = y - centre.y();
            return Math.sqrt(dx * dx + dy * dy) - spacing;
        }
    }

    private final List<Obstacle> obstacles = new ArrayList<>();
    private final List<Point> spots;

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
        return roomAt(spot.x(), spot.y(), obstacles) >= 0;
    }

    private Point spotNear(Point place) {
        for (double radius = SPACING + 4; ; radius += STEP) {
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
        int count = 2 * (int) (Math.PI * radius / STEP);
        for (int i = 0; i < count; i++) {
            double x = place.x() + radius * Math.cos(2 * Math.PI * i / count);
            double y = place.y() + radius * Math.sin(2 * Math.PI * i / count);
            double room = roomAt(x, y, near);
            if (room > mostRoom && y >= Math.min(floor, place.y())) {
                best = new Point(x, y);
                mostRoom = room;
            }
        }
        return Optional.ofNullable(best);
    }

    /** How far a badge on a spot is from touching anything; below 0 if it overlaps. */
    private static double roomAt(double x, double y, List<Obstacle> among) {
        double room = AMPLE_ROOM;
        for (int i = 0; i < among.size() && room >= 0; i++) {
            room = Math.min(room, among.get(i).roomAt(x, y));
        }
        return room;
    }
}
