package org.waylight.engine.map;

import java.util.List;

/** An area that is kept with the map. */
public sealed interface Zone {
    String id();

    record Circle(String id, Point centre, double radiusMetres) implements Zone {}

    record Polygon(String id, List<Point> corners) implements Zone {
        public Polygon {
            corners = List.copyOf(corners);
        }
    }
}
