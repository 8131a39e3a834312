package org.waylight.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import javafx.scene.input.KeyCode;
import org.waylight.app.shell.Workbench;
import org.waylight.formats.io.ScratchFolder;

/** Follows the tutorials in the window, for the pictures that only they show. */
final class TutorialPictures {
    private final Album album;
    private final Workbench bench;
    private final WindowDriver driver;
    private final Path examples;

    TutorialPictures(Album album, Path examples) {
        this.album = album;
        this.examples = examples;
        bench = album.bench();
        driver = album.driver();
    }

    void take() {
        ownCity();
        teaching();
        try (ScratchFolder scratch = ScratchFolder.create()) {
            ownAlgorithm(pluginIn(scratch.path()));
        } catch (IOException noRoom) {
            throw new UncheckedIOException(noRoom);
        }
    }

    private void ownCity() {
        startOn("helsinki").click("#question").click("#ask-safest-nearby");
        open(examples.resolve("city/streets.geojson"));
        album.manual("city-streets");
        driver.press(KeyCode.ENTER);
        album.extra("city-no-places");
        open(examples.resolve("city/schools.csv")).press(KeyCode.ENTER);
        open(examples.resolve("city/crimes.csv"));
        album.manual("city-crimes");
        driver.press(KeyCode.ENTER).seek(1).set(() -> bench.notice.set(null));
        album.manual("city-search");
    }

    private void teaching() {
        startOn("helsinki").click("#question").click("#ask-route");
        driver.set(bench.learning.activities::practiseOnNewGraph).click("#seed");
        driver.press(KeyCode.CONTROL, KeyCode.A).press(KeyCode.DIGIT7).press(KeyCode.ENTER);
        album.manual("your-turn");
    }

    private void ownAlgorithm(Path jar) {
        startOn("soho");
        open(jar);
        driver.click("#load-it").click("#go-to-keys");
        album.manual("plugin-check");
        driver.click("#verify").click("#debug-that-case").click("#go-to-keys");
        album.manual("plugin-case");
    }

    /** What was done to the map before counts as saved, or the window would ask about it. */
    private WindowDriver startOn(String map) {
        return driver.click("#workspace-explore").set(() -> {
            bench.map.history.savePoint().run();
            bench.map.open(map);
        });
    }

    private WindowDriver open(Path file) {
        return driver.set(() -> bench.opener.open(List.of(file)));
    }

    private Path pluginIn(Path folder) {
        String source = examples.resolve("plugin").toString();
        String classes = folder.resolve("classes").toString();
        Path jar = folder.resolve("breadth-first.jar");
        run("javac", "-proc:none", "-d", classes, source + "/BreadthFirst.java");
        run("jar", "cf", jar.toString(), "-C", classes, ".", "-C", source, "META-INF");
        return jar;
    }

    private static void run(String tool, String... arguments) {
        if (ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments) != 0) {
            throw new IllegalStateException(tool + " failed");
        }
    }
}
