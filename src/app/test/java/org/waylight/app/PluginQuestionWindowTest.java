package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waylight.formats.project.Project;
import org.waylight.formats.request.Snapshot;

/** A question from a jar has no part in the window, and is asked, drawn, debugged and saved all the same. */
@Tag("slow")
class PluginQuestionWindowTest extends WindowCase {

    @TempDir
    Path folder;

    @Test
    void aDroppedJarAddsItsQuestionWithAFormAnAnswerAndTheDebugger() throws IOException {
        Path jar = ExamplePlugin.build("question/Farthest.java", folder.resolve("farthest.jar"));
        interact(() -> bench.opener.open(List.of(jar)));
        clickOn("Load it");
        idle();
        ask("nearest");
        ask("farthest");
        typeInto("#limit", "600");
        finish();
        assertThat(text("#outcome")).matches("Found a junction 5\\d\\d m away\\.");

        debug("versus");
        idle();
        assertThat(bench.debugger.versus.match.get().firstDifference()).isEmpty();

        Path project = folder.resolve("far.waylight");
        interact(() -> bench.projects.saveTo(project, () -> {}));
        idle();
        ask("nearest");
        interact(() -> bench.opener.open(List.of(project)));
        idle();
        assertThat(answer().question().id()).isEqualTo("farthest");
    }

    @Test
    void aProjectWhosePlugInIsMissingOpensAndSaysSo() {
        Path project = folder.resolve("unknown.waylight");
        Snapshot scene = new Snapshot(
                "unheard-of",
                "own",
                Map.of(),
                List.of(),
                List.of(middleOfRoad(0)),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                "",
                Snapshot.PLAY);
        Project.write(map().withTitle("Saved", ""), Optional.of(scene), project);

        interact(() -> bench.opener.open(List.of(project)));
        idle();

        assertThat(map().title()).isEqualTo("Saved");
        assertThat(answer().results()).isNotEmpty();
        assertThat(bench.notice.get().text()).contains("unheard-of", "plug-in");
    }
}
