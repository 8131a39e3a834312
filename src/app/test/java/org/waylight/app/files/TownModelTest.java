package org.waylight.app.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.app.ManualUiThread;
import org.waylight.app.TownServers;
import org.waylight.app.files.TownModel.Activity;
import org.waylight.app.model.Home;
import org.waylight.app.work.Background;
import org.waylight.formats.online.Town;

class TownModelTest {
    private final TownServers servers = new TownServers();
    private final ManualUiThread ui = new ManualUiThread();
    private final Background background = new Background(ui);
    private final List<Path> opened = new ArrayList<>();
    private TownModel model;

    @TempDir
    Path folder;

    @BeforeEach
    void makeModel() {
        Home home = new Home(folder);
        servers.useIn(home);
        model = new TownModel(home, new Downloads(folder.resolve("downloads")), background, opened::add);
    }

    @AfterEach
    void stop() {
        background.close();
        servers.close();
    }

    private void search(String name) {
        model.name.set(name);
        model.search();
        ui.runUntil(() -> !background.isBusy());
    }

    private void download() {
        model.download(() -> {});
        ui.runUntil(() -> !background.isBusy());
    }

    private String area() {
        return model.area.get().orElseThrow().inWords();
    }

    @Test
    void aTownIsTakenWholeIfItCanBeAndElseAsASquare() {
        search("Ely");
        assertThat(model.matches.get()).map(Town::name).containsExactly("Ely", "Ely County", "Ely Cross");
        assertThat(area()).isEqualTo(model.wholeInWords()).isEqualTo("1.4 × 2.2 km, 3.2 km²");
        model.takesWhole.set(false);
        assertThat(area()).isEqualTo("4 × 4 km, 16 km²");

        model.chosen.set(model.matches.get().get(1));
        assertThat(model.wholeInWords()).isEqualTo("31,900 km² is over the limit of 100 km²");
        assertThat(model.advice()).isEmpty();
        model.kmAcross.set(10);
        assertThat(area()).isEqualTo(model.squareInWords()).isEqualTo("10 × 10 km, 100 km²");
        assertThat(model.advice()).contains("minutes");

        model.chosen.set(model.matches.get().get(2));
        assertThat(model.wholeInWords()).contains("point");
        assertThat(model.takesWhole.get()).isFalse();
    }

    @Test
    void coordinatesAndBlanksAreNotSearchedFor() {
        search("  ");
        search("50, 8, 51");
        assertThat(model.problem.get()).startsWith("The area must be four numbers");
        search("50, 8, 50.01, 8.01");
        assertThat(model.problem.get()).isEmpty();
        download();
        assertThat(opened).singleElement().asString().endsWith("Area at 50.0050, 8.0050.json");
        assertThat(servers.searches).hasValue(0);
    }

    @Test
    void aSearchThatFindsNothingDropsTheOldMatches() {
        search("50, 8");
        search("Elly");
        assertThat(model.problem.get()).startsWith("Nothing is called \"Elly\"");
        assertThat(model.area.get()).isEmpty();
        download();
        assertThat(opened).isEmpty();
    }

    @Test
    void aFailedDownloadKeepsTheChoicesAndLeavesNoFile() {
        search("Ely");
        servers.downloadStatus = CompletableFuture.completedFuture(504);
        download();
        assertThat(model.problem.get()).startsWith("127.0.0.1 is too busy");
        assertThat(folder.resolve("downloads")).isEmptyDirectory();

        servers.downloadStatus = CompletableFuture.completedFuture(200);
        download();
        assertThat(model.problem.get()).isEmpty();
        model.takesWhole.set(false);
        download();
        assertThat(opened).hasSize(2).doesNotHaveDuplicates().allSatisfy(file -> assertThat(file)
                .exists()
                .hasFileName("Ely.json"));
    }

    @Test
    void aStoppedDownloadFreesTheWorkerAndOpensNothing() {
        search("Ely");
        servers.downloadStatus = new CompletableFuture<>();
        model.download(() -> {});
        ui.runUntil(() -> model.stage.get().startsWith("Waiting"));
        model.stop();
        assertThat(model.activity.get()).isEqualTo(Activity.NONE);
        search("Ely");
        assertThat(model.matches.get()).hasSize(3);
        assertThat(opened).isEmpty();
    }

    @Test
    void aChangedServerIsUsedAndRemembered() {
        model.nominatimServer.set("nonsense");
        search("Ely");
        assertThat(model.problem.get()).contains("is not an address");
        model.nominatimServer.set(" " + servers.address() + "/search ");
        search("Ely");
        assertThat(model.matches.get()).hasSize(3);
        assertThat(new Home(folder).get("nominatim", "")).isEqualTo(servers.address() + "/search");
    }

    @ParameterizedTest
    @CsvSource({"Biel/Bienne, Biel Bienne.json", "../up, up.json", "St. Ives, St. Ives.json", "'?', Town.json"})
    void aNameBecomesAFileInItsOwnFolder(String name, String file) {
        assertThat(Downloads.fileIn(folder, name)).isEqualTo(folder.resolve(file));
    }
}
