package org.waylight.cli.batch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.scoring.Scorer;
import org.waylight.engine.search.Solver;
import org.waylight.formats.MapOpener;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.export.Export;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.TempPageFile;
import org.waylight.formats.io.Words;
import org.waylight.formats.layers.TrafficImport;
import org.waylight.formats.plugins.Plugins;
import org.waylight.formats.request.OpenKeys;
import org.waylight.formats.request.Snapshot;

/** One open map and the requests made of it. A request that fails changes nothing. */
public final class Session {
    private final Solver solver = TempPageFile.newSolver();
    private final Map<Scoring.Hours, RoadMap> byHours = new EnumMap<>(Scoring.Hours.class);
    private final PrintWriter err;
    private final Set<String> forewarned = new HashSet<>();
    private @Nullable OpenedMap opened;
    /** What a project is saved with: the last query, or what the project was opened with. */
    private Optional<Snapshot> snapshot = Optional.empty();

    /** Says on standard error when a query will take long, and how far it has got. */
    public Session(PrintWriter err) {
        this.err = err;
    }

    public ObjectNode handle(JsonNode json) {
        Fields request = new Fields(json);
        List<String> verbs = Stream.of("open", "query", "edit", "score", "inspect", "export", "plugin")
                .filter(request::has)
                .toList();
        if (verbs.size() != 1) {
            throw new InputException(
                    "a request needs exactly one of the keys open, query, edit, score, inspect, export and plugin");
        }
        ObjectNode reply =
                switch (verbs.get(0)) {
                    case "open" -> {
                        snapshot = adopt(MapOpener.open(OpenKeys.read(request), Progress.SILENT))
                                .snapshot();
                        yield describe(map());
                    }
                    case "query" -> query(request);
                    case "score" -> describe(request.object("score", this::rescore));
                    case "inspect" -> new InspectRequest(map(), request, solver).run();
                    case "edit" -> edit(request);
                    case "plugin" ->
                        Json.object()
                                .put(
                                        "algorithms",
                                        Plugins.load(InputFile.pathOf(request.text("plugin")))
                                                .size());
                    default -> export(request);
                };
        request.unusedKeys().forEach(key -> reply.withArrayProperty("warnings")
                .add("The key \"" + key + "\" means nothing here and was ignored."));
        return reply;
    }

    public OpenedMap map() {
        if (opened == null) {
            throw new InputException("no map is open; send {\"open\": \"gothenburg\"} or the name of a file first");
        }
        return opened;
    }

    private ObjectNode query(Fields request) {
        solver.onProgress(share -> {});
        QueryRequest query = new QueryRequest(map(), request, solver, this::scoredFor);
        ObjectNode reply = query.run(solver, this::forewarn);
        snapshot = query.snapshot().or(() -> snapshot);
        return reply;
    }

    private void forewarn(String warning) {
        if (forewarned.add(warning)) {
            err.println("warning: " + warning + " Ctrl+C stops it.");
        }
        int[] tenths = {0};
        solver.onProgress(share -> {
            if ((int) (10 * share) > tenths[0]) {
                tenths[0] = (int) (10 * share);
                err.println("built " + 10 * tenths[0] + "%");
            }
        });
    }

    private OpenedMap adopt(OpenedMap next) {
        opened = next;
        byHours.clear();
        return next;
    }

    /** The map as it is scored for a part of the day. */
    private RoadMap scoredFor(Scoring.Hours hours) {
        RoadMap map = map().map();
        return byHours.computeIfAbsent(
                hours, key -> Scorer.score(map, map.safety().scoring().withHours(hours)));
    }

    private OpenedMap rescore(Fields keys) {
        OpenedMap scored = MapOpener.addLayers(map(), OpenKeys.readLayers(keys), Progress.SILENT);
        keys.unusedKeys().stream().findFirst().ifPresent(key -> {
            throw new InputException("the key \"" + key + "\" means nothing here");
        });
        return adopt(scored);
    }

    private static ObjectNode describe(OpenedMap loaded) {
        RoadMap map = loaded.map();
        ObjectNode reply = Json.object()
                .put("vertices", map.network().vertexCount())
                .put("roads", map.network().roadCount());
        reply.set("length", Json.metres(map.network().totalLengthMm()));
        reply.put("pois", map.pois().count())
                .put("incidents", map.incidents().all().size());
        reply.put("zones", map.zones().size())
                .put("levels", map.safety().levels())
                .put("safetyFrom", Words.of(map.safety().source()));
        loaded.warnings().forEach(reply.putArray("warnings")::add);
        return reply;
    }

    private ObjectNode edit(Fields request) {
        Network network =
                adopt(map().with(EditRequest.apply(map(), request))).map().network();
        ObjectNode reply = Json.object().put("ok", true);
        if ((request.has("travel") || request.has("travelBack")) && network.hasRoad(request.text("id"))) {
            TrafficImport.reportRepairs(
                    network,
                    IntStream.of(network.indexOf(request.text("id"))),
                    reply.withArrayProperty("warnings")::add);
        }
        return reply;
    }

    private ObjectNode export(Fields request) {
        Export.map(map().map(), snapshot, request.path("export"));
        return Json.object().put("ok", true);
    }
}
