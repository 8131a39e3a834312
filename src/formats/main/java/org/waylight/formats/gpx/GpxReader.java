package org.waylight.formats.gpx;

import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.io.XmlHandler;

/** Collects a {@link GpxTrack} from the elements of a GPX file. */
final class GpxReader extends XmlHandler {
    private final List<GpxTrack.TrackPoint> points = new ArrayList<>();
    private final List<Instant> times = new ArrayList<>();
    private final Projection projection;
    private final StringBuilder text = new StringBuilder();
    private boolean sawRoot;
    private boolean sawTrack;
    private boolean inPoint;

    GpxReader(Projection projection) {
        this.projection = projection;
    }

    GpxTrack track() {
        long millis = times.isEmpty()
                ? 0
                : Duration.between(times.get(0), times.get(times.size() - 1)).toMillis();
        return new GpxTrack(points, millis / 1000.0);
    }

    @Override
    public void startElement(String uri, String localName, String name, org.xml.sax.Attributes attributes) {
        String element = localName(name);
        if (!sawRoot && !element.equals("gpx")) {
            throw new InputException("this XML is not GPX: it begins with <" + name + ">");
        }
        sawRoot = true;
        text.setLength(0);
        if (element.equals("trkpt") && !sawTrack) {
            points.clear();
            times.clear();
            sawTrack = true;
        }
        if (element.equals("trkpt") || element.equals("rtept")) {
            inPoint = true;
            Point degrees = new Point(degrees(attributes, "lon", 180), degrees(attributes, "lat", 89));
            points.add(new GpxTrack.TrackPoint(
                    Crs.DEGREES.toMap(projection, degrees), "point " + (points.size() + 1) + " on " + line()));
        }
    }

    @Override
    public void characters(char[] letters, int start, int length) {
        text.append(letters, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        inPoint &= !name.endsWith("pt");
        if (inPoint && localName(name).equals("time")) {
            String time = text.toString().strip();
            try {
                times.add(OffsetDateTime.parse(time.matches(".*(Z|[+-]\\d\\d:\\d\\d)") ? time : time + "Z")
                        .toInstant());
            } catch (DateTimeParseException bad) {
                throw new InputException(line() + ": \"" + time + "\" is not a time such as 2024-03-31T17:30:00Z", bad);
            }
        }
    }
}
