package org.waylight.formats.lessons;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.search.Query;
import org.waylight.formats.BundledMap;
import org.waylight.formats.MapOpener;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.plain.PlainMapReader;
import org.waylight.formats.request.Snapshot;

/** Reads a lesson of any version. In a file, each step gives only what differs from the step before. */
final class LessonReader {
    static final String KEY = "waylightLesson";
    static final int VERSION = 2;

    /** The keys that hold for their own step alone. */
    private static final List<String> NOT_INHERITED = List.of("step", "ask", "controls", "indexBuild");

    private final Fields root;
    private final boolean isVersion1;

    /** The keys of the steps so far, each overriding the last. A step that names a map starts them afresh. */
    private final ObjectNode scene = Json.object();

    /** By a step's map and mode, so that steps which return to a map share it. */
    private final Map<List<Object>, Lesson.Ground> grounds = new HashMap<>();

    private Lesson.@Nullable Ground ground;

    private LessonReader(JsonNode json) {
        root = new Fields(json);
        int version = root.whole(KEY);
        if (version < 1 || version > VERSION) {
            throw new InputException(
                    "it is a lesson of version " + version + ", and this Waylight reads versions 1 to " + VERSION);
        }
        isVersion1 = version == 1;
    }

    static JsonNode parse(InputStream bytes) throws IOException {
        return Json.parse(Text.decode(bytes.readAllBytes(), warning -> {}));
    }

    static Lesson read(JsonNode json) {
        LessonReader reader = new LessonReader(json);
        List<Lesson.Step> steps = reader.root.list("steps", reader::step);
        if (steps.isEmpty()) {
            throw new InputException("it has no steps");
        }
        return new Lesson(reader.root.text("title"), reader.isVersion1 ? "" : reader.root.text("about", ""), steps);
    }

    private Lesson.Step step(JsonNode item) {
        Fields own = new Fields(item);
        Lesson.Ground on = ground;
        if (own.has("map") || on == null) {
            on = groundOf(own);
            ground = on;
            scene.removeAll();
        }
        OpenedMap map = on.opened();
        ObjectNode values = scene.withObjectProperty("values");
        if (!isVersion1 && own.has("values")) {
            own.object("values", Fields::keys);
        }
        item.path("values").properties().forEach(value -> values.set(value.getKey(), value.getValue()));
        scene.remove(NOT_INHERITED);
        scene.<ObjectNode>setAll((ObjectNode) item).set("values", values);
        if (!isVersion1 && own.has("kinds")) {
            hideAllKindsBut(own.texts("kinds"), map.map());
        }
        Snapshot snapshot =
                Snapshot.read(new Fields(scene), map.elements(), map.map().network());
        // Building the query shows a wrong setting now, and not when the learner gets to this step.
        Query query = snapshot.query(map.map());
        if (isVersion1) {
            // Version 1 had no markup, and always offered the controls.
            return new Lesson.Step(Prose.literal(own.text("say")), on, snapshot, false, true, Optional.empty());
        }
        requireRunnable(snapshot, query, own.flag("indexBuild", false));
        return new Lesson.Step(
                own.text("say"),
                on,
                snapshot,
                own.flag("indexBuild", false),
                own.flag("controls", false),
                own.optional("ask", key -> own.object(key, LessonReader::quiz)));
    }

    /** A step's text is about one algorithm, so no other may stand in for it. */
    private static void requireRunnable(Snapshot snapshot, Query query, boolean showsBuild) {
        if (!snapshot.algorithm().isEmpty() && snapshot.findAlgorithm().isEmpty()) {
            Catalog.algorithm(snapshot.question(), snapshot.algorithm());
        }
        if (showsBuild && query.algorithm().construction().isEmpty()) {
            throw new InputException(
                    "indexBuild: " + query.algorithm().id() + " has no index whose building can be shown");
        }
    }

    private void hideAllKindsBut(List<String> shown, RoadMap map) {
        Set<String> kinds = map.pois().kinds().keySet();
        shown.stream().filter(kind -> !kinds.contains(kind)).findFirst().ifPresent(unknown -> {
            throw new InputException("kinds: the map has no place of the kind \"" + unknown + "\"");
        });
        kinds.stream().filter(kind -> !shown.contains(kind)).sorted().forEach(scene.putArray("hiddenKinds")::add);
    }

    /** A map is a whole plain map, or the name of one in the file or in Waylight. A lesson can read no other file. */
    private Lesson.Ground groundOf(Fields step) {
        JsonNode map = step.value("map");
        Optional<TravelMode> mode = isVersion1 ? Optional.empty() : step.optionalChoice("mode", TravelMode.class);
        return grounds.computeIfAbsent(List.of(map, mode), key -> {
            if (!map.isTextual()) {
                return plain(map);
            }
            if (!isVersion1 && root.has("maps") && root.value("maps").has(map.asText())) {
                return root.object("maps", maps -> maps.object(map.asText(), named -> plain(maps.value(map.asText()))));
            }
            String id = BundledMap.named(map.asText())
                    .orElseThrow(() -> new InputException(
                            "map must be a plain map, a name in \"maps\" or a bundled map's name, not " + map))
                    .id();
            return new Lesson.Ground(
                    MapOpener.open(mode.map(OpenOptions.of(id)::withMode).orElse(OpenOptions.of(id)), Progress.SILENT),
                    id);
        });
    }

    private static Lesson.Ground plain(JsonNode map) {
        PlainMapReader reader = new PlainMapReader(map, Optional.empty());
        return new Lesson.Ground(
                new OpenedMap(reader.read("Lesson", warning -> {}), reader.crs(), Optional.empty()), "");
    }

    private static Quiz quiz(Fields keys) {
        return new Quiz(
                keys.choice("kind", Quiz.Kind.class),
                keys.text("question", ""),
                keys.list("choices", item -> {
                    Fields choice = new Fields(item);
                    return new Quiz.Choice(choice.text("say"), choice.flag("right", false), choice.text("reply", ""));
                }),
                keys.text("answer", ""),
                keys.texts("hints"),
                keys.text("why", ""));
    }
}
