package org.waylight.formats.features;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.waylight.engine.map.Point;

/**
 * A point, a line or an area that is to be exported, in the coordinates of the file.
 *
 * @param geometry a point, a line string or a multipolygon
 * @param partOf the name of the whole line that it is a stretch of; empty if it stands alone
 */
public record OutputFeature(Geometry geometry, ObjectNode properties, Optional<String> partOf) {
    public boolean isPoint() {
        return geometry.getDimension() == 0;
    }

    public boolean isArea() {
        return geometry.getDimension() == 2;
    }

    /** Its point, its line, or the rings of its area, each of which ends where it began. */
    public List<List<Point>> parts() {
        Geometry lines = isArea() ? geometry.getBoundary() : geometry;
        return IntStream.range(0, lines.getNumGeometries())
                .mapToObj(part -> Arrays.stream(lines.getGeometryN(part).getCoordinates())
                        .map(at -> new Point(at.x, at.y))
                        .toList())
                .toList();
    }
}
