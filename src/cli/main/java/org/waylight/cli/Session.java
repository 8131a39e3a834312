package org.waylight.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Solver;
import org.waylight.formats.MapOpener;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Progress;
import org.waylight.formats.plain.PlainMapWriter;

/** One open map and the requests made of it. A request that fails changes nothing. */
final class Session {
    private final Solver solver = new Solver();
    private @Nullable OpenedMap opened;

    ObjectNode handle(JsonNode json) {
        Fields request = new Fields(json);
        List<String> verbs =
                Stream.of("open", "query", "export").filter(request::has).toList();
        if (verbs.size() != 1) {
            throw new InputException("a request needs exactly one of the keys open, query and export");
        }
        ObjectNode reply =
                switch (verbs.get(0)) {
                    case "open" -> open(request);
                    case "query" -> new QueryRequest(map(), request).run(solver);
                    default -> export(request);
                };
        request.unusedKeys().forEach(key -> reply.withArrayProperty("warnings")
                .add("The key \"" + key + "\" means nothing here and was ignored."));
        return reply;
    }

    OpenedMap map() {
        if (opened == null) {
            throw new InputException("no map is open; send {\"open\": \"gothenburg\"} or the name of a file first");
        }
        return opened;
    }

    private ObjectNode open(Fields request) {
        OpenedMap loaded = MapOpener.open(request, Progress.SILENT);
        opened = loaded;
        RoadMap map = loaded.map();
        ObjectNode reply = Json.object()
                .put("vertices", map.network().vertexCount())
                .put("roads", map.network().roadCount());
        reply.set("length", Json.metres(map.network().totalLengthMm()));
        reply.put("pois", map.pois().count())
                .put("incidents", map.incidents().all().size());
        reply.put("levels", map.safety().levels())
                .put("safetyFrom", Fields.word(map.safety().source()));
        loaded.warnings().forEach(reply.putArray("warnings")::add);
        return reply;
    }

    private ObjectNode export(Fields request) {
        PlainMapWriter.write(map().map(), InputFile.pathOf(request.text("export")));
        return Json.object().put("ok", true);
    }
}
