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
import java.util.Optional;
import java.util.regex.Pattern;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.OutputFeature;
import org.waylight.formats.features.OutputLayer;
import org.waylight.formats.features.Selection;
import org.waylight.formats.io.FileType;
import org.waylight.formats.roads.LayerFormat;
import org.waylight.formats.spi.FeatureWriter;
import org.waylight.formats.spi.SourceFile;
import org.waylight.formats.spi.Syntax;

/**
 * Reads and writes GPX. Each point is a waypoint and each line a track. The stretches of one line are written as the
 * segments of one track.
 */
public final class GpxFormat implements LayerFormat, FeatureWriter {
    private static final Pattern ROOT = Pattern.compile("<(\\w+:)?gpx[\\s>]");

    @Override
    public FileType type() {
        return FileType.of("GPX", ".gpx");
    }

    @Override
    public boolean recognises(SourceFile file) {
        return file.syntax() == Syntax.XML && ROOT.matcher(file.headText()).find();
    }

    @Override
    public List<String> archiveMembers() {
        return List.of(".*\\.gpx");
    }

    /** Where points are wanted and the file has waypoints, its tracks are left out, since a track is no place. */
    @Override
    public Layer readFeatures(SourceFile file, Selection selection) throws IOException {
        List<Feature> all = GpxFeatureReader.read(file.bytes());
        List<Feature> waypoints = all.stream()
                .filter(feature -> feature.form() == Feature.Form.POINT)
                .toList();
        boolean onlyWaypoints = selection.wanted() != Feature.Form.LINE && !waypoints.isEmpty();
        file.log().leaveOut(onlyWaypoints ? (long) all.size() - waypoints.size() : 0, "track", "beside the waypoints");
        return new Layer(onlyWaypoints ? waypoints : all, () -> Optional.of(Crs.DEGREES));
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
                xml.append("<wpt" + position(feature.parts().get(0).get(0)) + ">" + name(feature) + "</wpt>\n");
            } else {
                tracks.computeIfAbsent(name(feature) + feature.properties().path("rank"), key -> new ArrayList<>())
                        .add(feature);
            }
        }
        for (List<OutputFeature> segments : tracks.values()) {
            xml.append("<trk>").append(name(segments.get(0))).append('\n');
            segments.forEach(feature -> feature.parts().forEach(line -> xml.append(segment(line))));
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
