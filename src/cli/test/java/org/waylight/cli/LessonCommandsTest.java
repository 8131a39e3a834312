package org.waylight.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LessonCommandsTest extends CommandCase {
    @Test
    void playPrintsTheTextAndTheQuestionsWithTheirAnswers() {
        Run played = run("", "play", "find-the-bug");

        assertThat(played.status()).isZero();
        assertThat(played.out())
                .contains("How far away is the shop?", "Answer: 8")
                .doesNotContain("**", "](");
    }

    @Test
    void aFalseNumberFailsTheLessonAndNothingIsWritten() throws IOException {
        Path lesson = Files.writeString(
                folder.resolve("wrong.lesson.json"),
                """
                {"waylightLesson": 2, "title": "Wrong", "steps": [{"say": "There are [12](places) pumps.",
                 "map": "soho", "query": "nearest", "from": {"vertex": "v0"}}]}""");

        Run played = run(
                "",
                "play",
                lesson.toString(),
                "--save",
                folder.resolve("page.html").toString());

        assertThat(played.status()).isEqualTo(1);
        assertThat(played.err()).contains("wrong.lesson.json: step 1: [12](places): the run gives 13");
        assertThat(folder.resolve("page.html")).doesNotExist();
    }

    @Test
    void anExerciseIsSavedAsAWorksheetAPageAndALessonThatPlaysTheSame() {
        Path lesson = folder.resolve("it.lesson.json");
        Run made = run(
                "",
                "practise",
                "safest-nearby",
                "ine",
                "--exercise",
                "4",
                "--save",
                lesson.toString(),
                "--save",
                folder.resolve("it.html").toString(),
                "--save",
                folder.resolve("it.worksheet.html").toString());

        assertThat(made.status()).isZero();
        assertThat(run("", "play", lesson.toString()).out())
                .isEqualTo(made.out())
                .contains("Answer: ");
        assertThat(folder.resolve("it.html"))
                .content(UTF_8)
                .contains("<script>", "Your turn")
                .doesNotContainPattern("(src|href)=\"(?!data:)");
        assertThat(folder.resolve("it.worksheet.html"))
                .content(UTF_8)
                .contains("Answer key", "Exercise 4")
                .doesNotContain("<script>");
        assertThat(run("", "practise", "route", "astar", "--save", "it.png").err())
                .contains("it.png: this can be saved as");
    }

    @Test
    void aRunIsSavedAsAPageAndAsAWorksheetBySeed() {
        Run asked = run(
                "",
                "query",
                "mesa",
                "nearest",
                "--from",
                "v199",
                "--algorithm",
                "ine",
                "--exercise",
                "9",
                "--save",
                folder.resolve("run.html").toString(),
                "--save",
                folder.resolve("run.worksheet.html").toString());

        assertThat(List.of(asked.status(), asked.err())).containsExactly(0, "");
        assertThat(folder.resolve("run.html")).content(UTF_8).contains("on Mesa", "image/jpeg", "pop the least g");
        assertThat(folder.resolve("run.worksheet.html")).content(UTF_8).contains("Exercise 9", "Answer key");
    }
}
