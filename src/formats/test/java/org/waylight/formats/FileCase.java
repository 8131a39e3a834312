package org.waylight.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.waylight.engine.map.Units;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.Progress;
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

    static double metres(OpenedMap opened) {
        return Units.metres(opened.map().network().totalLengthMm());
    }
}
