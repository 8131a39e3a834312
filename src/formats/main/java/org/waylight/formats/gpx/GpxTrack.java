package org.waylight.formats.gpx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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

    /** Whether a file has only waypoints, and so holds places and no trip. Any fault is left for a reader to report. */
    public static boolean hasOnlyWaypoints(Path file) {
        int mostBytes = 4 << 20;
        try (InputStream bytes = Files.newInputStream(file)) {
            String text = new String(bytes.readNBytes(mostBytes), StandardCharsets.ISO_8859_1);
            return text.contains("wpt") && !text.contains("trkpt") && !text.contains("rtept");
        } catch (IOException unreadable) {
            return false;
        }
    }

    public static GpxTrack read(InputStream bytes, Projection projection) throws IOException {
        GpxReader reader = new GpxReader(projection);
        reader.parse(bytes);
        return reader.track();
    }
}
