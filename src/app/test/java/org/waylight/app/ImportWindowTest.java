package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Scoring;

/** The import dialog, the import report and roads with no data, by mouse and keys. */
@Tag("slow")
class ImportWindowTest extends WindowCase {
    @TempDir
    Path folder;

    private void offer(String name, String text) throws IOException {
        Path file = Files.writeString(folder.resolve(name), text);
        interact(() -> bench.opener.open(List.of(file)));
        idle();
    }

    private List<String> textsIn(String query) {
        return from(lookup(query)).lookup(".label").queryAllAs(Label.class).stream()
                .map(Label::getText)
                .toList();
    }

    @Test
    void theUserSaysWhatOneWayCodesMeanAndThenReadsTheReport() throws IOException {
        offer(
                "streets.csv",
                """
                name,TrafDir,wkt
                First,W,"LINESTRING(8 50, 8.002 50)"
                Second,T,"LINESTRING(8.002 50, 8.002 50.002, 8 50)"
                Nowhere,T,
                """);
        assertThat(lookup("Found: TrafDir").tryQuery()).isPresent();
        Image before = lookup("#import-picture").queryAs(ImageView.class).getImage();
        clickOn("#code-w").type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.ENTER);
        idle();
        assertThat(lookup("#import-picture").queryAs(ImageView.class).getImage())
                .isNotSameAs(before);
        clickOn("Import");
        idle();
        Network network = map().network();
        assertThat(network.isOneWay(0)).isTrue();
        assertThat(network.junctions().point(network.from(0)).x())
                .isGreaterThan(network.junctions().point(network.to(0)).x());

        clickOn("Show the import report");
        assertThat(textsIn("#import-report")).contains("Roads from streets.csv", "TrafDir", "row with no position");
        type(KeyCode.ESCAPE);
        assertThat(bench.map.showsReport.get()).isFalse();
    }

    @Test
    void aTimeZoneIsTypedAndRoadsWithNoDataGetAMiddleLevel() throws IOException {
        // The incidents fill the map's south-west quarter.
        Bounds all = map().network().junctions().bounds();
        StringBuilder rows = new StringBuilder("when,lon,lat\n");
        for (int i = 0; i < 100; i++) {
            Point at = map().network()
                    .projection()
                    .unproject(new Point(
                            all.minX() + all.width() * (i % 10) / 20, all.minY() + all.height() * (i / 10) / 20));
            rows.append("2024-07-15T17:" + (10 + i % 50) + ":00Z," + at.x() + "," + at.y() + "\n");
        }
        offer("crimes.csv", rows.toString());
        assertThat(textsIn(".sheet")).anyMatch(text -> text.contains("in UTC") && text.contains("“Time zone”"));
        typeInto("#import-timezone", "America/Phoenix");
        idle();
        clickOn("Import");
        finish();
        assertThat(map().incidents().all().get(0).time()).hasToString("10:10");

        adjust("safety");
        assertThat(text("#no-data-extent")).contains("There is no data for", "count as safest");
        clickOn("#no-data").type(KeyCode.DOWN, KeyCode.ENTER);
        await(() -> map().safety().scoring().noData() == Scoring.NoData.MIDDLE);
        assertThat(map().network()
                        .roads()
                        .filter(map().safety()::hasNoData)
                        .map(map().safety()::level)
                        .distinct())
                .containsExactly(3);
    }

    @Test
    void aGpxFileOfWaypointsIsOfferedAsPlacesAndNotDriven() throws IOException {
        offer("shops.gpx", "<gpx><wpt lat='33.415' lon='-111.83'><name>A</name></wpt></gpx>");
        assertThat(text("#import-outcome")).isEqualTo("Read 1 place.");
    }
}
