package org.waylight.formats.features;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.waylight.engine.map.Point;

/**
 * A point or a line that is to be exported, in the coordinates of the file.
 *
 * @param partOf the name of the whole line that it is a stretch of; empty if it stands alone
 */
public record OutputFeature(List<Point> points, ObjectNode properties, Optional<String> partOf) {
    public boolean isPoint() {
        return points.size() == 1;
    }

    public Geometry geometry() {
        Coordinate[] all =
                points.stream().map(at -> new Coordinate(at.x(), at.y())).toArray(Coordinate[]::new);
        return isPoint() ? new GeometryFactory().createPoint(all[0]) : new GeometryFactory().createLineString(all);
    }
}
