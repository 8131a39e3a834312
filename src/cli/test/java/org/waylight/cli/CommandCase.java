package org.waylight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.waylight.cli.commands.Commands;
import org.waylight.cli.commands.Console;
import org.waylight.formats.io.Json;

/** Runs the command line in this process, on a map of two ways from a to b: short and unsafe, or long and safe. */
abstract class CommandCase {
    private static final String MAP =
            """
            {"waylight": 1, "levels": 2,
             "vertices": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 100, "y": 0}],
             "roads": [{"id": "short", "from": "a", "to": "b", "safety": 1},
                       {"id": "long", "from": "a", "to": "b", "safety": 2, "shape": [[0, 50], [100, 50]]}],
             "pois": [{"id": "p", "vertex": "b", "name": "Library"}]}
            """;

    @TempDir
    Path folder;

    String map;

    record Run(int status, String out, String err) {
        List<JsonNode> replies() {
            return out.lines().map(Json::parse).toList();
        }
    }

    @BeforeEach
    void writeMap() throws IOException {
        map = Files.writeString(folder.resolve("two.wmap.json"), MAP).toString();
    }

    static Run run(String input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = new Commands(new Console(
                        new ByteArrayInputStream(input.getBytes(UTF_8)), new PrintWriter(out), new PrintWriter(err)))
                .run(arguments);
        return new Run(status, out.toString(), err.toString());
    }

    /** Opens the map, then sends requests written with single quotes. */
    Run batch(String... requests) {
        return run(
                Json.object().put("open", map) + "\n"
                        + String.join("\n", requests)
                                .replace(folder + File.separator, withSlashes(folder) + "/")
                                .replace('\'', '"'),
                "batch");
    }

    /** A path of Windows would not be JSON with its backslashes. */
    private static String withSlashes(Path folder) {
        return folder.toString().replace(File.separatorChar, '/');
    }
}
