package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.map.InputException;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.lessons.Quiz;
import org.waylight.formats.request.Snapshot;

class LessonFileTest extends FileCase {
    private static final String GRAPH =
            "{'waylight': 1, 'vertices': [{'id': 'a', 'x': 0, 'y': 0}, {'id': 'b', 'x': 4, 'y': 0}], "
                    + "'roads': [{'id': 'ab', 'from': 'a', 'to': 'b'}]}";
    private static final String SCENE = "'map': 'g', 'query': 'route', 'from': {'vertex': 'a'}, 'to': {'vertex': 'b'}";

    @Test
    void aLessonOfVersionOneOpensAndIsWrittenAgainWhole() throws Exception {
        assertThat(writtenAgain(resource("version-1.lesson.json")).steps())
                .extracting(
                        Lesson.Step::say, step -> step.scene().values(), Lesson.Step::hasControls, step -> step.ground()
                                .bundledName())
                .containsExactly(
                        tuple("One", Map.of("k", "1"), true, "soho"), tuple("Two", Map.of("k", "2"), true, "soho"));
    }

    @Test
    void theTextOfVersionOneIsNeverTakenForMarkup() {
        String file = write(
                "old.lesson.json",
                ("{'waylightLesson': 1, 'title': 'Old', 'steps': [{'say': '**[2](x)', 'ask': 'anything', "
                                + SCENE.replace("'g'", GRAPH) + "}]}")
                        .replace('\'', '"'));

        Lesson.Step step = Lesson.open(file).steps().get(0);

        assertThat(step.say()).isEqualTo("\\*\\*\\[2](x)");
        assertThat(step.quiz()).isEmpty();
    }

    @Test
    void aLessonOfVersionTwoOpensAndIsWrittenAgainWhole() throws Exception {
        Lesson lesson = resource("version-2.lesson.json");
        Lesson again = writtenAgain(lesson);

        assertThat(again.about()).isEqualTo("Every key of version 2.");
        assertThat(again.steps())
                .extracting(LessonFileTest::contentOf)
                .isEqualTo(
                        lesson.steps().stream().map(LessonFileTest::contentOf).toList());
        assertThat(again.steps().get(0).quiz())
                .contains(new Quiz(
                        Quiz.Kind.CHOICE,
                        "Which?",
                        List.of(new Quiz.Choice("This", true, ""), new Quiz.Choice("That", false, "No.")),
                        "",
                        List.of("Look."),
                        "Because."));
        assertThat(again.steps()).extracting(Lesson.Step::showsBuild).containsExactly(false, true, false, false);
        assertThat(again.steps().get(2).map().pois().kinds()).containsOnlyKeys("pump");
        assertThat(again.steps().get(3).ground()).isSameAs(again.steps().get(0).ground());
    }

    @Test
    void aQuestionAndTheControlsAreNotInherited() throws Exception {
        List<Lesson.Step> steps = resource("version-2.lesson.json").steps();

        assertThat(steps.get(1).quiz()).isEmpty();
        assertThat(steps.subList(0, 2)).extracting(Lesson.Step::hasControls).containsExactly(true, false);
    }

    @Test
    void stepsThatAreReorderedKeepTheirOwnScenes() throws Exception {
        List<Lesson.Step> steps =
                new ArrayList<>(resource("version-2.lesson.json").steps());
        Collections.reverse(steps);

        assertThat(writtenAgain(new Lesson("Backward", "", steps)).steps())
                .extracting(LessonFileTest::contentOf)
                .isEqualTo(steps.stream().map(LessonFileTest::contentOf).toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "'ask': {'kind': 'essay'} | steps[0]: ask: kind",
                "'algorithm': 'dijsktra' | not \"dijsktra\"",
                "'algorithm': 'bfs', 'indexBuild': true | bfs has no index",
                "'kinds': ['inn'] | no place of the kind \"inn\"",
                "'values': 3 | values",
                "'controls': 'yes' | controls must be true or false"
            })
    void aBadStepIsRefusedByItsPlace(String keys, String message) {
        String file = write(
                "bad.lesson.json",
                ("{'waylightLesson': 2, 'title': 'Bad', 'maps': {'g': " + GRAPH + "}, 'steps': [{'say': '', " + SCENE
                                + ", " + keys + "}]}")
                        .replace('\'', '"'));

        assertThatThrownBy(() -> Lesson.open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("bad.lesson.json", "steps[0]", message);
    }

    @Test
    void aNewerVersionIsRefused() {
        String file = write("new.lesson.json", "{\"waylightLesson\": 3}");

        assertThatThrownBy(() -> Lesson.open(file))
                .hasMessageContaining("version 3, and this Waylight reads versions 1 to 2");
    }

    private static List<Object> contentOf(Lesson.Step step) {
        Snapshot scene = step.scene();
        return List.of(
                step.say(),
                step.quiz(),
                step.hasControls(),
                step.showsBuild(),
                scene.algorithm(),
                scene.values(),
                scene.layers(),
                scene.step(),
                scene.view().size(),
                step.map().title());
    }

    private Lesson resource(String name) throws Exception {
        return Lesson.open(Path.of(getClass().getResource("/" + name).toURI()).toString());
    }

    private Lesson writtenAgain(Lesson lesson) {
        lesson.write(folder.resolve("again.lesson.json"));
        return Lesson.open(folder.resolve("again.lesson.json").toString());
    }
}
