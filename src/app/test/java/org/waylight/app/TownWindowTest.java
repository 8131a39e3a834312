package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class TownWindowTest extends WindowCase {
    private final TownServers servers = new TownServers();

    @BeforeEach
    void typeAName() {
        interact(() -> servers.useIn(bench.home));
        clickOn("#maps").clickOn("Open a town…");
        clickOn("#town-name").write("Ely");
        idle();
    }

    @AfterEach
    void stopServers() {
        servers.close();
    }

    private boolean isDialogOpen() {
        return lookup("#town-name").tryQuery().isPresent();
    }

    @Test
    void aTownIsFoundChosenAndOpenedWithTheMouse() {
        assertThat(servers.searches).as("typing asks nothing").hasValue(0);
        assertThat(lookup("#town-download").query().isDisabled()).isTrue();
        clickOn("#town-search");
        idle();
        assertThat(text("#town-whole-size")).isEqualTo("1.4 × 2.2 km, 3.2 km²");
        clickOn("Ely County");
        assertThat(lookup("#town-whole").query().isDisabled()).isTrue();
        clickOn("#side-of-the-square");
        assertThat(text("#town-square-size")).isEqualTo("5.5 × 5.5 km, 30 km²");
        clickOn("#town-download");
        await(() -> map().title().equals("Ely County"));
        assertThat(isDialogOpen()).isFalse();
        assertThat(bench.home.recent).map(Path::getFileName).containsExactly(Path.of("Ely County.json"));
        assertThat(servers.searches).hasValue(1);
    }

    @Test
    void theKeysSearchStopRetryAndClose() {
        type(KeyCode.ENTER);
        idle();
        servers.downloadStatus = new CompletableFuture<>();
        type(KeyCode.DOWN, KeyCode.ENTER);
        await(() -> text("#town-status").startsWith("Waiting for 127.0.0.1"));
        type(KeyCode.ESCAPE);
        assertThat(text("#town-status")).isEmpty();

        servers.downloadStatus.complete(504);
        type(KeyCode.ENTER);
        await(() -> text("#town-status").contains("too busy"));
        assertThat(text("#town-whole-size")).contains("over the limit");
        type(KeyCode.ESCAPE);
        assertThat(isDialogOpen()).isFalse();
        assertThat(map().title()).contains("Mesa");
    }
}
