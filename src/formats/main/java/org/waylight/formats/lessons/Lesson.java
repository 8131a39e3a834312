package org.waylight.formats.lessons;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.request.Snapshot;

/**
 * A guided tour: steps of text, each over a scene, and some with a question for the learner.
 *
 * @param about one sentence on what it teaches; may be empty
 */
public record Lesson(String title, String about, List<Step> steps) {
    public static final String EXTENSION = ".lesson.json";

    public Lesson {
        steps = List.copyOf(steps);
    }

    /**
     * A map that steps are shown on.
     *
     * @param bundledName empty unless it is a bundled map as that opens, in which case a file need only name it
     */
    public record Ground(OpenedMap opened, String bundledName) {}

    /**
     * One step.
     *
     * @param say its text, in the markup that {@code docs/learn.md} describes
     * @param showsBuild whether the building of the algorithm's index is run in the place of its search
     * @param hasControls whether the learner is offered the algorithm and its settings
     */
    public record Step(
            String say, Ground ground, Snapshot scene, boolean showsBuild, boolean hasControls, Optional<Quiz> quiz) {
        /** The map as it is searched, without the kinds of POI that the scene leaves out. */
        public RoadMap map() {
            List<String> hidden = scene.hiddenKinds().orElse(List.of());
            return ground.opened.map().withOnlyPois(poi -> !hidden.contains(poi.kind()));
        }

        public Step saying(String text) {
            return new Step(text, ground, scene, showsBuild, hasControls, quiz);
        }

        public Step asking(Optional<Quiz> other) {
            return new Step(say, ground, scene, showsBuild, hasControls, other);
        }

        public Step withControls(boolean offered) {
            return new Step(say, ground, scene, showsBuild, offered, quiz);
        }

        /** The same at another position of the timeline. */
        public Step at(int position) {
            return new Step(say, ground, scene.at(position), showsBuild, hasControls, quiz);
        }

        /** Whether another step shows the same run, wherever its timeline stands. */
        public boolean sharesRunWith(Step other) {
            return ground.opened.map() == other.ground.opened.map()
                    && showsBuild == other.showsBuild
                    && scene.asksTheSameAs(other.scene);
        }
    }

    /** Opens a lesson of the {@link Course} by its id, or else a file. */
    public static Lesson open(String name) {
        return Course.find(name)
                .map(Course.Entry::open)
                .orElseGet(() -> InputFile.read(
                        InputFile.pathOf(name),
                        Progress.SILENT,
                        bytes -> LessonReader.read(LessonReader.parse(bytes))));
    }

    public void write(Path file) {
        ObjectNode root = LessonWriter.toJson(this);
        OutputFile.write(file, bytes -> Json.write(root, bytes));
    }
}
