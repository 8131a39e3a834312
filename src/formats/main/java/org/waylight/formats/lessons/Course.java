package org.waylight.formats.lessons;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.formats.io.Fields;

/**
 * The lessons that come with Waylight, in the order in which they are taught. Their files are in {@code
 * resources/lessons}.
 */
public final class Course {
    /** A run of lessons under one heading. */
    public record Part(String title, List<Entry> lessons) {
        private Part(String title, String... ids) {
            this(title, Stream.of(ids).map(Entry::new).toList());
        }
    }

    /** What the front page says of a lesson. */
    public record Summary(String title, String about, int steps) {}

    /** One lesson, by the name of its file. */
    public record Entry(String id) {
        Lesson open() {
            return LessonReader.read(json());
        }

        /** It reads no map, and so is quick. */
        public Summary summary() {
            Fields root = new Fields(json());
            return new Summary(
                    root.text("title"), root.text("about"), root.value("steps").size());
        }

        /** The step whose picture stands for the lesson. The maps of later steps are not read. */
        public Lesson.Step cover() {
            JsonNode root = json();
            int cover = new Fields(root).whole("cover", 1);
            while (root.get("steps").size() > cover) {
                ((ArrayNode) root.get("steps")).remove(cover);
            }
            return LessonReader.read(root).steps().get(cover - 1);
        }

        private JsonNode json() {
            try (InputStream bytes = requireNonNull(Course.class.getResourceAsStream(id + Lesson.EXTENSION))) {
                return LessonReader.parse(bytes);
            } catch (IOException broken) {
                throw new UncheckedIOException(broken);
            }
        }
    }

    public static final List<Part> PARTS = List.of(
            new Part(
                    "Foundations",
                    "breadth-first",
                    "dijkstra",
                    "a-star",
                    "bidirectional",
                    "landmarks",
                    "contraction",
                    "k-nearest",
                    "john-snow"),
            new Part(
                    "Five papers, and their bugs",
                    "safest-nearby",
                    "ct-tree",
                    "snvd",
                    "knn-index",
                    "fastest-nearby",
                    "zones",
                    "safe-exits",
                    "find-the-bug"));

    private Course() {}

    public static List<Entry> lessons() {
        return PARTS.stream().flatMap(part -> part.lessons.stream()).toList();
    }

    public static Optional<Entry> find(String id) {
        return lessons().stream().filter(entry -> entry.id.equals(id)).findFirst();
    }
}
