package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waylight.engine.search.Result;
import org.waylight.formats.io.HomeFolder;
import org.waylight.render.basemap.RasterTiles;
import org.waylight.render.export.Pictures;

class ProjectWindowTest extends WindowCase {
    @TempDir
    Path folder;

    @Test
    void aProjectComesBackWithItsEditsQueryAndView() {
        Path file = folder.resolve("mine.waylight");
        clickOn("#close-a-road").clickOn(onScreen(middleOfRoad(0))).clickOn("#ask-fastest-nearby");
        typeInto("#k", "3");
        finish();
        List<Result> before = answer().results();
        double scale = bench.camera.goal().scale();

        interact(() -> bench.projects.saveTo(file, () -> bench.map.open("soho")));
        await(() -> map().title().startsWith("Soho"));
        clickOn("#ask-nearest");
        interact(() -> bench.openFiles(bench.home.recent));
        await(() -> map().title().equals("Mesa"));
        idle();

        assertThat(map().network().roadCount()).isEqualTo(292);
        assertThat(answer().results())
                .extracting(Result::poi)
                .isEqualTo(before.stream().map(Result::poi).toList());
        assertThat(answer().query().algorithm().question().usesTime()).isTrue();
        assertThat(bench.camera.goal().scale()).isCloseTo(scale, within(scale / 100));
    }

    @Test
    void unsavedWorkIsRecoveredAfterACrash() throws IOException {
        clickOn("#close-a-road").clickOn(onScreen(middleOfRoad(0)));
        interact(bench.projects::keepCopy);
        await(() -> !HomeFolder.list(home, ".waylight").isEmpty());
        Files.move(HomeFolder.list(home, ".waylight").get(0), home.resolve("unsaved-999999999-1.waylight"));
        clickOn("#undo");

        interact(bench.projects::offerRecovery);
        clickOn("Recover it");
        idle();

        assertThat(map().network().roadCount()).isEqualTo(292);
        assertThat(bench.map.history.hasUnsavedEdits()).isTrue();
    }

    @Test
    void tilesAreFetchedOnlyOnceTheyAreOnAndAFailureTurnsThemOff() throws IOException {
        AtomicInteger calls = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            calls.incrementAndGet();
            exchange.sendResponseHeaders(200, 0);
            Pictures.writePng(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), exchange.getResponseBody());
            exchange.close();
        });
        server.start();
        try {
            clickOn("_View").clickOn("Background tiles, on or off…");
            typeInto("#address", "http://127.0.0.1:" + server.getAddress().getPort() + "/{z}/{x}/{y}");
            await(() -> calls.get()
                    == RasterTiles.shownBy(bench.camera.goal(), map().network().projection())
                            .size());
        } finally {
            server.stop(0);
        }
        interact(() -> bench.camera.zoom(4));
        await(() -> bench.notice.get() != null);
        assertThat(bench.online.basemap.get()).isNull();
    }
}
