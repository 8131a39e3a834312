package org.waylight.formats.roads;

import java.util.List;
import java.util.stream.IntStream;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadInfo;
import org.waylight.formats.options.Direction;

/**
 * A run of nodes that is cut into roads wherever it meets another. It has at least two, and none twice in a row.
 *
 * @param nodes indices into the list of points that comes with it
 * @param safetyValue its number in the attribute that gives safety; NaN if it has none
 * @param seconds how long the whole of it takes, as a ferry's timetable says; NaN if that is unknown
 */
public record Way(
        String id,
        List<Integer> nodes,
        RoadInfo info,
        Direction direction,
        double safetyValue,
        Role role,
        double seconds) {
    /** What a way stands for. The rings of one square have the same id. */
    public enum Role {
        /** A street, a path or any other line that the file gives as a road. */
        STREET,
        /** A closed street that encloses a square. */
        STREET_ROUND_SQUARE,
        /** A ferry, a platform or a line across a square. */
        LINK,
        /** A ring of a multipolygon, or the edge of a platform. */
        EDGE_OF_SQUARE;

        boolean isStreet() {
            return this == STREET || this == STREET_ROUND_SQUARE;
        }

        boolean enclosesSquare() {
            return this == STREET_ROUND_SQUARE || this == EDGE_OF_SQUARE;
        }
    }

    /** The length in the map's plane of a line through some nodes. */
    static double drawnLength(List<Integer> nodes, List<Point> points) {
        return IntStream.range(1, nodes.size())
                .mapToDouble(i -> points.get(nodes.get(i - 1)).distanceTo(points.get(nodes.get(i))))
                .sum();
    }

    int last() {
        return nodes.get(nodes.size() - 1);
    }
}
