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
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waylight.engine.search.Result;
import org.waylight.formats.MapOpener;
import org.waylight.formats.io.HomeFolder;
import org.waylight.render.basemap.RasterTiles;
import org.waylight.render.export.Pictures;

@Tag("slow")
class ProjectWindowTest extends WindowCase {
    @TempDir
    Path folder;

    @Test
    void aProjectComesBackWithItsEditsQueryAndView() {
        Path file = folder.resolve("mine.waylight");
        tool("close-a-road");
        clickOn(onScreen(middleOfRoad(0)));
        ask("fastest-nearby");
        typeInto("#k", "3");
        finish();
        List<Result> before = answer().results();
        double scale = bench.camera.goal().scale();

        interact(() -> bench.projects.saveTo(file, () -> bench.map.open("soho")));
        await(() -> map().title().startsWith("Soho"));
        ask("nearest");
        interact(() -> bench.opener.open(bench.home.recent));
        await(() -> map().title().equals("Mesa"));
        idle();

        assertThat(map().network().roadCount()).isEqualTo(292);
        assertThat(answer().results())
                .extracting(Result::poi)
                .isEqualTo(before.stream().map(Result::poi).toList());
        assertThat(answer().question().id()).isEqualTo("fastest-nearby");
        assertThat(bench.camera.goal().scale()).isCloseTo(scale, within(scale / 100));
    }

    @Test
    void unsavedWorkIsRecoveredAfterACrash() throws IOException {
        tool("close-a-road");
        clickOn(onScreen(middleOfRoad(0)));
        interact(bench.projects::keepCopy);
        await(() -> !HomeFolder.list(home, ".waylight").isEmpty());
        Files.move(HomeFolder.list(home, ".waylight").get(0), home.resolve("unsaved-999999999-1.waylight"));
        tool("undo");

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
        assertThat(bench.appearance.rasterTiles.get()).isNull();
    }

    @Test
    void closingWaitsForTheSavesAndThenAsksNothingAboutEditsThatWereSaved() {
        CountDownLatch filmMayEnd = new CountDownLatch(1);
        Path project = folder.resolve("mine.waylight");
        Window stage = window.canvas().getScene().getWindow();
        tool("close-a-road");
        clickOn(onScreen(middleOfRoad(0)));

        interact(() -> {
            bench.saves.save(folder.resolve("film.mp4"), file -> ManualUiThread.await(filmMayEnd), () -> {});
            bench.projects.saveTo(project, () -> {});
            bench.saves.save(folder.resolve("picture.png"), file -> {}, () -> {});
            stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST));
        });
        assertThat(stage.isShowing()).isTrue();
        assertThat(bench.notice.get().text()).contains("will close");
        filmMayEnd.countDown();

        await(() -> !stage.isShowing());
        assertThat(MapOpener.open(project.toString()).map().network().roadCount())
                .isEqualTo(292);
    }

    @Test
    void aSaveThatWaitedDoesNotGiveItsFileToAnotherMap() {
        CountDownLatch filmMayEnd = new CountDownLatch(1);
        interact(() -> {
            bench.saves.save(folder.resolve("film.mp4"), file -> ManualUiThread.await(filmMayEnd), () -> {});
            bench.projects.saveTo(folder.resolve("mesa.waylight"), () -> {});
            bench.map.open("soho");
        });
        await(() -> map().title().startsWith("Soho"));

        filmMayEnd.countDown();
        idle();

        assertThat(MapOpener.open(folder.resolve("mesa.waylight").toString())
                        .map()
                        .title())
                .isEqualTo("Mesa");
        assertThat(bench.projects.file.get()).isNull();
    }
}
