package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.waylight.engine.map.TravelMode.CAR;
import static org.waylight.engine.map.TravelMode.WALK;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Progress;
import org.waylight.formats.project.Project;
import org.waylight.formats.request.Snapshot;

class ProjectSourceTest extends ModeCase {
    private String resource(String name) throws URISyntaxException {
        return Path.of(getClass().getResource("/" + name).toURI()).toString();
    }

    private static ObjectNode jsonOf(String project) {
        return (ObjectNode) InputFile.read(
                Path.of(project),
                Progress.SILENT,
                bytes -> Json.parse(new String(bytes.readAllBytes(), StandardCharsets.UTF_8)));
    }

    private String withSourceChanged(String project, Consumer<ObjectNode> change) {
        ObjectNode root = jsonOf(project);
        change.accept(root.withObjectProperty("source"));
        return write("changed.waylight", root.toString());
    }

    @Test
    void aStoredProjectWithASourceSwitchesAndItsWaitingEditsComeBack() throws URISyntaxException {
        OpenedMap driven = open(resource("version-1-with-source.waylight"));
        assertThat(driven.mode()).contains(CAR);
        OpenedMap walked = switched(driven, WALK);
        assertThat(roadIds(walked)).contains("w1", "w1-2", "cut").doesNotContain("w5");
        assertThat(poiIds(walked)).containsExactlyInAnyOrder("n21", "n22", "hut");
        assertThat(walked.map().safety().level(road(walked, "w6"))).isEqualTo(2);
        assertThat(walked.map().safety().isWalkModel()).isTrue();
        assertThat(walked.map().network().timedRoadCount()).isOne();
        assertThat(walked.map().network().isOneWay(road(walked, "w4"))).isTrue();
    }

    @Test
    void aProjectWithNoSourceSaysWhyItCannotSwitchAndTakesAModeForItsTimes() throws URISyntaxException {
        String project = resource("version-1.waylight");
        assertThatThrownBy(() -> switched(open(project), WALK)).hasMessageContaining("saved without its source");
        OpenedMap cycled = open(project, "mode", "bike");
        assertThat(cycled.map().mode()).isEqualTo(TravelMode.BIKE);
        assertThat(warnings(cycled)).contains("changes only the modelled travel times");
        assertThat(jsonOf(save(cycled, "again.waylight")).has("source")).isFalse();
    }

    @Test
    void aSourceWithNoModesIsRecordedAndNamed() {
        OpenedMap soho = open(save(open("soho"), "a.waylight"), "mode", "bike");
        assertThat(soho.origin().orElseThrow().source().isBundled()).isTrue();
        assertThat(ModeSwitch.refusal(soho)).contains("Soho, 1854 has no access tags to choose the roads by.");
        assertThat(warnings(soho)).contains("changes only the modelled travel times");
    }

    @Test
    void aProjectAndItsSourceCanBeMovedTogether() throws IOException {
        Files.createDirectories(folder.resolve("old/data"));
        Files.createDirectories(folder.resolve("old/work"));
        String project = save(open(write("old/data/town.osm", TOWN)), "old/work/a.waylight");
        assertThat(jsonOf(project).at("/source/file").asText()).isEqualTo("../data/town.osm");
        Files.move(folder.resolve("old"), folder.resolve("new"));

        OpenedMap moved = open(folder.resolve("new/work/a.waylight").toString());
        assertThat(roadIds(open(save(moved, "elsewhere.waylight"), "mode", "car")))
                .hasSize(4);
    }

    @Test
    void aMissingSourceStopsOnlyTheSwitchAndIsFoundBesideTheProject() throws IOException {
        Files.createDirectories(folder.resolve("work"));
        String project = save(open(town), "work/a.waylight");
        Files.delete(Path.of(town));
        OpenedMap opened = open(project, "mode", "walk");
        assertThat(opened.warnings()).isEmpty();
        assertThatThrownBy(() -> switched(opened, CAR)).hasMessageContainingAll("town.osm", "no longer there");

        write("work/town.osm", TOWN);
        assertThat(jsonOf(save(switched(opened, CAR), "b.waylight"))
                        .at("/source/file")
                        .asText())
                .isEqualTo("work/town.osm");
    }

    @Test
    void aChangedSourceIsRefusedByName() {
        OpenedMap opened = open(town);
        String project = save(opened, "a.waylight");
        write("town.osm", TOWN.replace("cafe", "bank"));
        assertThatThrownBy(() -> switched(opened, CAR)).hasMessageContainingAll("town.osm", "has changed");
        assertThatThrownBy(() -> open(project, "mode", "car")).hasMessageContainingAll("town.osm", "has changed");
    }

    @Test
    void aSourceThatNowGivesOtherRoadsIsNotTakenForEdits() {
        String project = withSourceChanged(save(open(town), "a.waylight"), source -> source.putObject("options")
                .put("filter", "highway = 'residential'"));
        assertThatThrownBy(() -> open(project, "mode", "car"))
                .hasMessageContainingAll("town.osm", "no longer gives the roads");
    }

    @Test
    void theOptionsThatReadTheSourceReadItAgain() {
        String streets = write(
                "streets.csv",
                """
                wkt;type;way;risk;town
                LINESTRING(0 0, 10 0);residential;against;2;a
                LINESTRING(10 0, 20 0);footway;open;3;a
                LINESTRING(0 0, 0 10);residential;open;4;a
                LINESTRING(0 10, 0 20);residential;open;1;b
                """);
        Object[] options = {
            "crs",
            "plane",
            "unit",
            10,
            "join",
            "shared",
            "filter",
            "town = 'a'",
            "safety",
            "risk",
            "levels",
            4,
            "columns",
            Map.of("highway", "type", "oneway", "way"),
            "speedUnit",
            "mph",
            "onewayCodes",
            Map.of("against", "backward", "open", "both"),
            "mode",
            "car"
        };
        OpenedMap direct = open(streets, options);
        options[options.length - 1] = "walk";
        OpenedMap driven = open(save(open(streets, options), "a.waylight"), "mode", "car");
        assertThat(metres(driven)).isEqualTo(200);
        assertThat(whole(driven)).isEqualTo(whole(direct));
    }

    @Test
    void theSceneStaysOnTheSameGround() {
        OpenedMap walked = open(town);
        List<Point> ends = List.of(at(walked, 10, 0), at(walked, 200, 90));
        Snapshot scene =
                new Snapshot("route", "", Map.of(), List.of(), ends, ends, Optional.empty(), Optional.empty(), "", 0);
        Project.write(walked.map(), Optional.of(scene), walked.origin(), folder.resolve("a.waylight"));

        OpenedMap driven = open(folder.resolve("a.waylight").toString(), "mode", "car");
        Snapshot carried = driven.snapshot().orElseThrow();
        assertThat(carried.ends().get(1).distanceTo(at(driven, 200, 90))).isLessThan(0.01);
        assertThat(carried.view().get(0).distanceTo(at(driven, 10, 0))).isLessThan(0.01);
    }

    @Test
    void aBundledMapThatThisReleaseLacksOpensAndSaysSo() {
        String project = withSourceChanged(save(open(town), "a.waylight"), source -> source.put("bundled", "atlantis"));
        assertThat(ModeSwitch.refusal(open(project)).orElseThrow()).contains("no bundled map \"atlantis\"");
    }

    @Test
    void aDamagedSourceKeyIsRefusedWithItsPlace() {
        String project = save(switched(close(open(town), "w5"), CAR), "a.waylight");
        assertThatThrownBy(() -> open(withSourceChanged(project, source -> source.put("mode", "bike"))))
                .hasMessageContainingAll("changed.waylight", "source: mode is \"bike\"");
        assertThatThrownBy(() -> open(withSourceChanged(
                        project, source -> source.withObject("/edits/roads/0").putArray("line"))))
                .hasMessageContainingAll("source: edits: roads[0]", "at least 2 points");
    }
}
