package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import org.waylight.app.map.MapCanvas;
import org.waylight.app.shell.Workbench;

class StartupTest {
    private final Thread.UncaughtExceptionHandler usualHandler = Thread.getDefaultUncaughtExceptionHandler();
    private final CompletableFuture<Workbench> shown = new CompletableFuture<>();

    @TempDir
    Path home;

    private MapCanvas canvas;

    @AfterEach
    void closeTheWindow() throws Exception {
        FxToolkit.setupFixture(() -> canvas.getScene().getWindow().hide());
        Thread.setDefaultUncaughtExceptionHandler(usualHandler);
    }

    private Workbench start(String... arguments) throws Exception {
        FxToolkit.registerPrimaryStage();
        Startup startup = new Startup(Launcher.optionsOf(List.of(arguments)), home);
        Platform.runLater(() -> startup.open(Stage::show, (bench, window) -> {
            canvas = window.canvas();
            shown.complete(bench);
        }));
        return shown.get(1, TimeUnit.MINUTES);
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        WaitForAsyncUtils.waitFor(
                1, TimeUnit.MINUTES, () -> WaitForAsyncUtils.asyncFx(condition).get());
    }

    @Test
    void theWindowOpensOnASearchThatPlaysAndListsItsResults() throws Exception {
        Workbench bench = start();

        await(() -> canvas.framesShown().get() > 0 && bench.playback.position.get() > 0);

        assertThat(bench.map.shown.get().title()).isEqualTo("Helsinki");
        assertThat(((ListView<?>) canvas.getScene().lookup("#results")).getItems())
                .hasSameSizeAs(bench.query.answer().orElseThrow().results());
    }

    @Test
    void aMapThatFailsBeforeTheViewsAreBuiltStillGetsItsNotice() throws Exception {
        Workbench bench = start("open", home.resolve("missing.osm").toString());

        await(() -> Optional.ofNullable(canvas.getScene().lookup("#notice"))
                .filter(Node::isVisible)
                .isPresent());

        assertThat(bench.notice.get().text()).contains("missing.osm");
    }
}
