package org.waylight.engine.map;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/** A closed area in which travel costs less. Where zones overlap, the lowest alpha counts. */
public sealed interface Zone {
    String id();

    /** The cost of a metre inside it; if empty, the query's. */
    OptionalDouble alpha();

    Zone withAlpha(OptionalDouble own);

    Zone movedBy(double dx, double dy);

    /** The zone scaled about its {@link #centre}. */
    Zone scaledBy(double factor);

    Point centre();

    /** A true circle, whose radius is in metres on the ground. */
    record Circle(String id, Point centre, double radiusMetres, OptionalDouble alpha) implements Zone {
        public Circle {
            requireAlpha(id, alpha);
            if (!(radiusMetres >= 0 && radiusMetres <= Road.MAX_METRES)) {
                throw new InputException(
                        "zone \"" + id + "\": a radius must be from 0 to " + Units.distance(Road.MAX_METRES));
            }
        }

        public Circle(String id, Point centre, double radiusMetres) {
            this(id, centre, radiusMetres, OptionalDouble.empty());
        }

        @Override
        public Zone withAlpha(OptionalDouble own) {
            return new Circle(id, centre, radiusMetres, own);
        }

        @Override
        public Zone movedBy(double dx, double dy) {
            return new Circle(id, new Point(centre.x() + dx, centre.y() + dy), radiusMetres, alpha);
        }

        @Override
        public Zone scaledBy(double factor) {
            return new Circle(id, centre, radiusMetres * factor, alpha);
        }
    }

    /**
     * Its rings are its outline and then its holes, and none repeats its first corner. {@link Polygons} makes valid
     * ones.
     */
    record Polygon(String id, List<List<Point>> rings, OptionalDouble alpha) implements Zone {
        public Polygon {
            requireAlpha(id, alpha);
            rings = rings.stream().map(List::copyOf).toList();
        }

        @Override
        public Point centre() {
            return Bounds.of(rings.get(0)).centre();
        }

        @Override
        public Zone withAlpha(OptionalDouble own) {
            return new Polygon(id, rings, own);
        }

        @Override
        public Zone movedBy(double dx, double dy) {
            return mapped(corner -> new Point(corner.x() + dx, corner.y() + dy));
        }

        @Override
        public Zone scaledBy(double factor) {
            Point centre = centre();
            return mapped(corner -> centre.towards(corner, factor));
        }

        private Zone mapped(UnaryOperator<Point> move) {
            return new Polygon(
                    id,
                    rings.stream().map(ring -> ring.stream().map(move).toList()).toList(),
                    alpha);
        }
    }

    private static void requireAlpha(String id, OptionalDouble alpha) {
        if (!(alpha.orElse(0) >= 0 && alpha.orElse(0) < 1)) {
            throw new InputException(
                    "zone \"" + id + "\": alpha must be from 0 to below 1, not " + Units.number(alpha.orElse(0)));
        }
    }
}
