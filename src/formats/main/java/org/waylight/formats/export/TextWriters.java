package org.waylight.formats.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.formats.io.Json;

/** GeoJSON, CSV with well-known text, and GPX 1.1. */
final class TextWriters {
    private TextWriters() {}

    static void geoJson(Export export, OutputStream bytes) throws IOException {
        ObjectNode root = Json.object().put("type", "FeatureCollection");
        if (!export.map.credit().isEmpty()) {
            root.put("copyright", export.map.credit());
        }
        ArrayNode features = root.putArray("features");
        for (Export.Item item : export.items) {
            ObjectNode feature = features.addObject().put("type", "Feature");
            ArrayNode line = features.arrayNode();
            item.points().forEach(at -> line.addArray().add(Json.number(at.x())).add(Json.number(at.y())));
            feature.putObject("geometry")
                    .put("type", item.isPoint() ? "Point" : "LineString")
                    .set("coordinates", item.isPoint() ? line.get(0) : line);
            feature.set("properties", item.properties());
        }
        Json.write(root, bytes);
    }

    /** A text that a spreadsheet would run as a formula gets an apostrophe before it. */
    static void csv(Export export, OutputStream bytes) throws IOException {
        List<String> columns = export.columns();
        CsvWriter csv = CsvWriter.builder().build(new OutputStreamWriter(bytes, UTF_8));
        csv.writeRecord(Stream.concat(columns.stream(), Stream.of("WKT")).toList());
        for (Export.Item item : export.items) {
            Stream<String> cells = columns.stream()
                    .map(item.properties()::path)
                    .map(value -> value.isTextual()
                            ? value.asText().replaceFirst("^(?=\\s*[=+@-]|[\\t\\r])", "'")
                            : value.toString());
            csv.writeRecord(
                    Stream.concat(cells, Stream.of(item.geometry().toText())).toList());
        }
        csv.flush();
    }

    /** Each line is a track; a route's stretches are the segments of one. */
    static void gpx(Export export, OutputStream bytes) throws IOException {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<gpx version=\"1.1\" "
                + "creator=\"Waylight\" xmlns=\"http://www.topografix.com/GPX/1/1\">\n");
        xml.append("<metadata><desc>").append(Units.markup(export.map.credit())).append("</desc></metadata>\n");
        Function<Export.Item, String> name = item -> "<name>"
                + Units.markup(item.properties()
                        .path("name")
                        .asText(item.properties().path("role").asText().replaceFirst("inside|exposed", "route")))
                + "</name>";
        export.items.stream().filter(Export.Item::isPoint).forEach(item -> xml.append("<wpt")
                .append(position(item.points().get(0)))
                .append('>')
                .append(name.apply(item))
                .append("</wpt>\n"));
        export.items.stream()
                .filter(item -> !item.isPoint())
                .collect(Collectors.groupingBy(
                        item -> name.apply(item) + item.properties().path("rank"),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(lines -> {
                    xml.append("<trk>").append(name.apply(lines.get(0))).append('\n');
                    lines.forEach(line -> xml.append(line.points().stream()
                            .map(at -> "<trkpt" + position(at) + "/>")
                            .collect(joining("\n", "<trkseg>", "</trkseg>\n"))));
                    xml.append("</trk>\n");
                });
        bytes.write(xml.append("</gpx>\n").toString().getBytes(UTF_8));
    }

    private static String position(Point at) {
        return String.format(Locale.ROOT, " lat=\"%.8f\" lon=\"%.8f\"", at.y(), at.x());
    }
}
