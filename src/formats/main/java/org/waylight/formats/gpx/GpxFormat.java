package org.waylight.formats.gpx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.formats.features.OutputFeature;
import org.waylight.formats.features.OutputLayer;
import org.waylight.formats.io.FileType;
import org.waylight.formats.spi.FeatureWriter;

/**
 * Writes each point as a waypoint and each line as a track. The stretches of one line become the segments of one track.
 */
public final class GpxFormat implements FeatureWriter {
    @Override
    public FileType type() {
        return FileType.of("GPX", ".gpx");
    }

    @Override
    public boolean keepsProperties() {
        return false;
    }

    @Override
    public void writeFeatures(OutputLayer layer, OutputStream bytes) throws IOException {
        if (!layer.isOnEarth()) {
            throw new InputException("GPX needs latitude and longitude, and this map is a plain plane");
        }
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<gpx version=\"1.1\" "
                + "creator=\"Waylight\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n");
        xml.append("<metadata><desc>").append(Units.markup(layer.credit())).append("</desc></metadata>\n");
        // Two results may have the same name, so their rank keeps their tracks apart.
        Map<String, List<OutputFeature>> tracks = new LinkedHashMap<>();
        for (OutputFeature feature : layer.features()) {
            if (feature.isPoint()) {
                xml.append("<wpt" + position(feature.points().get(0)) + ">" + name(feature) + "</wpt>\n");
            } else {
                tracks.computeIfAbsent(name(feature) + feature.properties().path("rank"), key -> new ArrayList<>())
                        .add(feature);
            }
        }
        for (List<OutputFeature> segments : tracks.values()) {
            xml.append("<trk>").append(name(segments.get(0))).append('\n');
            segments.forEach(segment -> xml.append(segment(segment.points())));
            xml.append("</trk>\n");
        }
        bytes.write(xml.append("</gpx>\n").toString().getBytes(UTF_8));
    }

    private static String name(OutputFeature feature) {
        String role = feature.properties().path("role").asText();
        return "<name>"
                + Units.markup(feature.properties()
                        .path("name")
                        .asText(feature.partOf().orElse(role))) + "</name>";
    }

    private static String segment(List<Point> line) {
        return line.stream()
                .map(at -> "<trkpt" + position(at) + "/>")
                .collect(joining("\n", "<trkseg>", "</trkseg>\n"));
    }

    private static String position(Point at) {
        return String.format(Locale.ROOT, " lat=\"%.8f\" lon=\"%.8f\"", at.y(), at.x());
    }
}
