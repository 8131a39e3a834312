package org.waylight.formats.lessons;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.IdentityHashMap;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Words;
import org.waylight.formats.plain.PlainMapWriter;

/** Writes a lesson in the newest version. Every step names its map and gives all its keys, so it inherits nothing. */
final class LessonWriter {
    private LessonWriter() {}

    static ObjectNode toJson(Lesson lesson) {
        ObjectNode root =
                Json.object().put(LessonReader.KEY, LessonReader.VERSION).put("title", lesson.title());
        putText(root, "about", lesson.about());
        IdentityHashMap<RoadMap, String> names = new IdentityHashMap<>();
        for (Lesson.Step step : lesson.steps()) {
            RoadMap map = step.ground().opened().map();
            ObjectNode keys = root.withArrayProperty("steps").addObject().put("say", step.say());
            if (step.ground().bundledName().isEmpty()) {
                keys.put("map", names.computeIfAbsent(map, added -> {
                    String name = "map-" + (names.size() + 1);
                    root.withObjectProperty("maps").set(name, PlainMapWriter.toJson(added));
                    return name;
                }));
            } else {
                keys.put("map", step.ground().bundledName());
                step.ground().opened().mode().ifPresent(mode -> keys.put("mode", Words.of(mode)));
            }
            keys.setAll(step.scene().write(map.network().projection()));
            keys.put("indexBuild", step.showsBuild()).put("controls", step.hasControls());
            step.quiz().ifPresent(quiz -> write(quiz, keys.putObject("ask")));
        }
        return root;
    }

    private static void write(Quiz quiz, ObjectNode into) {
        into.put("kind", Words.of(quiz.kind()));
        putText(into, "question", quiz.question());
        for (Quiz.Choice choice : quiz.choices()) {
            putText(
                    into.withArrayProperty("choices")
                            .addObject()
                            .put("say", choice.say())
                            .put("right", choice.isRight()),
                    "reply",
                    choice.reply());
        }
        putText(into, "answer", quiz.answer());
        quiz.hints().forEach(hint -> into.withArrayProperty("hints").add(hint));
        putText(into, "why", quiz.why());
    }

    private static void putText(ObjectNode into, String key, String text) {
        if (!text.isEmpty()) {
            into.put(key, text);
        }
    }
}
