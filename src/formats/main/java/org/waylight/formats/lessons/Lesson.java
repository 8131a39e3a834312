package org.waylight.formats.lessons;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waylight.engine.map.InputException;
import org.waylight.formats.BundledMap;
import org.waylight.formats.MapOpener;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.Text;
import org.waylight.formats.plain.PlainMapReader;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.request.Snapshot;

/** A guided tour. In its file, each step gives only what differs from the step before. */
public record Lesson(String title, List<Step> steps) {
    public static final String EXTENSION = ".lesson.json";
    /** The names of the files in {@code resources/lessons}, and their titles in the menu. */
    public static final List<Map.Entry<String, String>> BUNDLED = List.of(
            Map.entry("safest-nearby", "The safest places"),
            Map.entry("knn-index", "The nearest, from an index"),
            Map.entry("fastest-nearby", "The fastest, by the hour"),
            Map.entry("zones", "Routes via zones"),
            Map.entry("safe-exits", "Safe exits"),
            Map.entry("john-snow", "John Snow's pumps"),
            Map.entry("find-the-bug", "Find the bug"));

    private static final String KEY = "waylightLesson";
    private static final int VERSION = 1;

    /** A caption, and the map and scene that it is shown over. */
    public record Step(String say, OpenedMap map, Snapshot scene) {}

    /** Opens a bundled lesson by its name, or else a file. */
    public static Lesson open(String name) {
        InputFile.Reader<Lesson> reader = bytes -> read(Json.parse(Text.decode(bytes.readAllBytes(), warning -> {})));
        if (BUNDLED.stream().noneMatch(lesson -> lesson.getKey().equals(name))) {
            return InputFile.read(InputFile.pathOf(name), Progress.SILENT, reader);
        }
        try (InputStream bytes = requireNonNull(Lesson.class.getResourceAsStream(name + EXTENSION))) {
            return reader.read(bytes);
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    public void write(Path file) {
        ObjectNode root = Json.object().put(KEY, VERSION).put("title", title);
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            ObjectNode keys = root.withArrayProperty("steps")
                    .addObject()
                    .put("say", step.say)
                    .setAll(step.scene.write(step.map.map().network().projection()));
            if (i == 0 || steps.get(i - 1).map.map() != step.map.map()) {
                keys.set("map", PlainMapWriter.toJson(step.map.map()));
            }
        }
        OutputFile.write(file, bytes -> Json.write(root, bytes));
    }

    private static Lesson read(JsonNode json) {
        Fields root = new Fields(json);
        if (root.whole(KEY) != VERSION) {
            throw new InputException(
                    "it is a lesson of version " + root.whole(KEY) + ", and this Waylight reads version " + VERSION);
        }
        // The keys of the steps so far, each overriding the last. A new map starts them afresh.
        ObjectNode scene = Json.object();
        Deque<OpenedMap> maps = new ArrayDeque<>();
        List<Step> steps = root.list("steps", item -> {
            Fields own = new Fields(item);
            if (own.has("map") || maps.isEmpty()) {
                maps.push(mapOf(own.value("map")));
                scene.removeAll();
            }
            ObjectNode values = scene.withObjectProperty("values");
            item.path("values").properties().forEach(value -> values.set(value.getKey(), value.getValue()));
            scene.remove("step");
            scene.<ObjectNode>setAll((ObjectNode) item).set("values", values);
            Snapshot snapshot = Snapshot.read(
                    new Fields(scene),
                    maps.element().elements(),
                    maps.element().map().network());
            // Building the query shows a wrong setting now, and not when the learner gets to this step.
            snapshot.query(maps.element().map());
            return new Step(own.text("say"), maps.element(), snapshot);
        });
        if (steps.isEmpty()) {
            throw new InputException("it has no steps");
        }
        return new Lesson(root.text("title"), steps);
    }

    /**
     * A step's map is a bundled map's name or a whole plain map. It is never a path, so a lesson cannot read other
     * files.
     */
    private static OpenedMap mapOf(JsonNode map) {
        if (map.isTextual()) {
            return MapOpener.open(BundledMap.named(map.asText())
                    .orElseThrow(() -> new InputException("map must be a plain map, or a bundled map's name"))
                    .id());
        }
        PlainMapReader reader = new PlainMapReader(map, Optional.empty());
        return new OpenedMap(reader.read("Lesson", warning -> {}), reader.crs(), Optional.empty());
    }
}
