package org.waylight.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.report.ImportReport;
import org.waylight.formats.request.OpenKeys;

/** Writes small files and opens them. Positions are metres east and north of 50° N, 8° E. */
abstract class FileCase {
    @TempDir
    Path folder;

    static String lat(double north) {
        return String.format(Locale.ROOT, "%.8f", 50 + north / 111_229);
    }

    static String lon(double east) {
        return String.format(Locale.ROOT, "%.8f", 8 + east / 71_696);
    }

    /** Nodes 1 to 5 stand in a row, 100 m apart. A way is its nodes and tags, as in "1 2 3 highway=path". */
    static String osm(String... ways) {
        StringBuilder xml = new StringBuilder("<osm>\n");
        for (int node = 1; node <= 5; node++) {
            xml.append("<node id='%d' lat='50' lon='%s'/>\n".formatted(node, lon(100 * (node - 1))));
        }
        for (int way = 0; way < ways.length; way++) {
            xml.append("<way id='%d'>".formatted(way + 1));
            for (String word : ways[way].split(" ")) {
                xml.append(
                        word.contains("=")
                                ? "<tag k='%s' v='%s'/>".formatted((Object[]) word.split("="))
                                : "<nd ref='%s'/>".formatted(word));
            }
            xml.append("</way>\n");
        }
        return xml + "</osm>";
    }

    String write(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    String write(String name, byte[] bytes) {
        OutputFile.write(folder.resolve(name), out -> out.write(bytes));
        return folder.resolve(name).toString();
    }

    static OpenedMap open(String file, Object... keysAndValues) {
        ObjectNode request = Json.object().put("open", file);
        for (int i = 0; i < keysAndValues.length; i += 2) {
            request.set((String) keysAndValues[i], new ObjectMapper().valueToTree(keysAndValues[i + 1]));
        }
        return MapOpener.open(OpenKeys.read(new Fields(request)), Progress.SILENT);
    }

    /** The length of the shortest route between two points, in whole metres; NaN if there is none. */
    static double route(OpenedMap opened, double fromEast, double fromNorth, double toEast, double toNorth) {
        Network network = opened.map().network();
        Query query = Query.placed(
                Catalog.algorithm("route", "dijkstra"),
                Question.Ends.TWO_ON_ROADS,
                network,
                at(opened, fromEast, fromNorth),
                at(opened, toEast, toNorth));
        return Math.rint(Route.of(new Solver().answer(opened.map(), query))
                .map(Route::metres)
                .orElse(Double.NaN));
    }

    static Point at(OpenedMap opened, double east, double north) {
        return opened.map()
                .network()
                .projection()
                .project(Double.parseDouble(lon(east)), Double.parseDouble(lat(north)));
    }

    /** The report on the file that was read for a role. */
    static ImportReport report(OpenedMap opened, FileRole role) {
        return opened.report(role).orElseThrow();
    }

    static List<String> leftOut(OpenedMap opened, FileRole role) {
        return report(opened, role).leftOut().stream()
                .map(ImportReport.LeftOut::inWords)
                .toList();
    }

    static String warnings(OpenedMap opened) {
        return String.join("\n", opened.warnings());
    }

    /** Takes each member's name and then its content, which is text or bytes. */
    static byte[] zipOf(Object... namesAndContents) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry((String) namesAndContents[i]));
                zip.write(
                        namesAndContents[i + 1] instanceof byte[] raw
                                ? raw
                                : namesAndContents[i + 1].toString().getBytes(UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    static double metres(OpenedMap opened) {
        return Units.metres(opened.map().network().totalLengthMm());
    }
}
