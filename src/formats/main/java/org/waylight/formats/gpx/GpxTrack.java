package org.waylight.formats.gpx;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;

/**
 * The points of a GPX file's tracks, or of its routes if it has no track, in order.
 *
 * @param seconds from the first recorded time to the last; 0 if the file has no times
 */
public record GpxTrack(List<TrackPoint> points, double seconds) {
    /**
     * A recorded position.
     *
     * @param point in the map's plane
     * @param place where it stands in the file, for messages
     */
    public record TrackPoint(Point point, String place) {}

    public static GpxTrack read(InputStream bytes, Projection projection) throws IOException {
        GpxReader reader = new GpxReader(projection);
        reader.parse(bytes);
        return reader.track();
    }
}
