package org.waylight.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PrintOptions;
import org.waylight.course.exercise.Exercise;
import org.waylight.course.exercise.Practice;
import org.waylight.course.exercise.Quizzes;
import org.waylight.course.handout.Handout;
import org.waylight.course.lesson.StagedStep;
import org.waylight.engine.Catalog;
import org.waylight.engine.search.Solver;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.lessons.Prose;
import org.waylight.render.canvas.Palette;
import org.waylight.render.narration.Narrator;

/** Tries the exported files in Chromium, which can reach no host. The variable CHROMEDRIVER names its driver. */
@EnabledIfEnvironmentVariable(named = "CHROMEDRIVER", matches = ".+")
@Tag("slow")
class BrowserTest {
    private static ChromeDriver browser;

    @TempDir
    static Path folder;

    @BeforeAll
    static void startTheBrowser() {
        ChromeOptions options = new ChromeOptions()
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--window-size=1280,800");
        if (System.getProperty("user.name").equals("root")) {
            // Chromium refuses to start as root otherwise.
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(new File(System.getenv("CHROMEDRIVER")))
                        .build(),
                options);
    }

    @AfterAll
    static void closeTheBrowser() {
        browser.quit();
    }

    @AfterEach
    void nothingFailedOrWasFetched() {
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    @Test
    void aLessonIsPlayedToItsEndWithWrongAndRightAnswers() {
        Lesson lesson = Lesson.open("dijkstra");
        open(lesson, "dijkstra.html");
        int asked = 0;
        for (StagedStep staged : StagedStep.allOf(lesson)) {
            assertThat(shown(".say").getText())
                    .isEqualTo(Prose.of(staged.step().say()).plain());
            assertThat(shown("#count").getText()).startsWith(staged.position() + " of ");
            assertThat(shown("#picture img").getDomProperty("naturalWidth")).isNotEqualTo("0");
            Optional<Exercise> exercise = Quizzes.exerciseOf(staged);
            if (exercise.isPresent()) {
                answerWronglyAndThenRightly(exercise.get());
                assertThat(shown("#score").getText()).isEqualTo("0 of " + ++asked + " right so far");
            }
            press(Keys.PAGE_DOWN);
        }
        assertThat(asked).isEqualTo(4);
        assertThat(shown("#next").isEnabled()).isFalse();
    }

    @Test
    void aJunctionIsPickedOnThePictureAndAClickerShowsAnAnswerBeforeItGoesOn() {
        Lesson lesson = Lesson.open("dijkstra");
        open(new Lesson(lesson.title(), "", lesson.steps().subList(3, 6)), "part.html");

        press(Keys.PAGE_DOWN);
        assertThat(shown(".why").getText()).contains("2 + 2 = 4");
        press(Keys.PAGE_DOWN);
        shown(".target[title=b]").click();

        assertThat(shown(".verdict").getText()).isEqualTo("Right.");
        assertThat(shown("#score").getText()).isEqualTo("1 of 2 right so far");
        assertThat(shown("#labels s").getText()).isEqualTo("5");
    }

    @Test
    void aRunStepsForwardAndBackWithItsLineAndItsSentence() {
        StagedStep staged =
                StagedStep.of(new Solver(), Lesson.open("dijkstra").steps().get(0));
        Handout.write(staged.frame(Palette.DARK), staged.area(), 1, folder.resolve("run.html"));
        browser.get(folder.resolve("run.html").toUri().toString());
        String first = shown("#picture img").getDomAttribute("src");

        shown("#later").click();
        press(Keys.PAGE_DOWN);
        assertThat(shown("#sentence").getText()).isEqualTo(Narrator.sentence(staged.replay(), 2));
        assertThat(shown("#code .current").getText()).contains("pop the least g");
        assertThat(shown("#picture img").getDomAttribute("src")).isNotEqualTo(first);

        press(Keys.ARROW_LEFT);
        shown("#earlier").click();
        assertThat(shown("#picture img").getDomAttribute("src")).isEqualTo(first);
    }

    @Test
    void aTeachersTextIsNeverRunAsCode() {
        String text = "</p><script>document.title = 'run'</script> & <b>";
        open(new Lesson(text, "", List.of(Lesson.open("dijkstra").steps().get(0).saying(text))), "odd.html");

        assertThat(List.of(browser.getTitle(), shown(".say").getText())).containsOnly(text);
    }

    @Test
    void aWorksheetPrintsWithItsKeyOnAPageOfItsOwn() {
        Lesson exercise = Practice.onNewGraph(Catalog.algorithm("route", "dijkstra"), 5);
        open(exercise, "practice.worksheet.html");

        assertThat(browser.findElements(By.cssSelector("section .question"))).hasSameSizeAs(exercise.steps());
        assertThat(browser.findElements(By.cssSelector("#key li")))
                .extracting(WebElement::getText)
                .zipSatisfy(StagedStep.allOf(exercise), (key, staged) -> assertThat(key)
                        .endsWith(Prose.of(
                                        Quizzes.exerciseOf(staged).orElseThrow().solutionInWords())
                                .plain()));
        assertThat(shown("#key").getCssValue("break-before")).isEqualTo("page");
        assertThat(Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent()))
                .startsWith("%PDF".getBytes(UTF_8));
    }

    private static void answerWronglyAndThenRightly(Exercise exercise) {
        shown(".more").click();
        assertThat(shown(".hint").getText())
                .isEqualTo(Prose.of(exercise.hints().get(0)).plain());
        if (exercise.form() == Exercise.Form.NUMBER) {
            shown(".entry input").sendKeys("999", Keys.ENTER);
            assertThat(shown(".verdict").getText()).startsWith("Not quite.");
            shown(".entry input").clear();
            shown(".entry input").sendKeys(exercise.solution().text(), Keys.ENTER);
        } else {
            shown(".options button:not([data-right])").click();
            assertThat(shown(".verdict").getText()).startsWith("Not quite.");
            shown(".options [data-right]").click();
        }
        assertThat(shown(".verdict").getText()).isEqualTo("Right.");
        assertThat(shown(".why").getText())
                .isEqualTo(Prose.of(exercise.explanation()).plain());
        assertThat(shown("#count").getText()).startsWith(exercise.solvedPosition() + " of ");
    }

    private static void open(Lesson lesson, String name) {
        Handout.write(lesson, folder.resolve(name));
        browser.get(folder.resolve(name).toUri().toString());
    }

    private static WebElement shown(String selector) {
        return browser.findElements(By.cssSelector(selector)).stream()
                .filter(WebElement::isDisplayed)
                .findFirst()
                .orElseThrow(() -> new AssertionError(selector + " is not shown"));
    }

    private static void press(Keys key) {
        new Actions(browser).sendKeys(key).perform();
    }
}
