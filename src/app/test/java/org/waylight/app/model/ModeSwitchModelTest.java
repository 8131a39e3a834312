package org.waylight.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waylight.app.ModelCase;
import org.waylight.app.work.Notice;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.WalkFacts;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.project.Project;

class ModeSwitchModelTest extends ModelCase {
    @TempDir
    Path folder;

    private RoadMap current() {
        settle();
        return map.opened.get().map();
    }

    private void openHelsinki() {
        map.load(OpenOptions.of("helsinki").withMode(TravelMode.CAR));
        settle();
    }

    private void addPlace() {
        map.history.edit(
                "adding a place", edited -> MapEdits.addPoi(edited, new Poi("mine", "", "", Location.atVertex(0))));
    }

    @Test
    void anUneditedMapSwitchesWithNothingToSaveOrToSay() {
        openHelsinki();
        map.switchMode(TravelMode.WALK);
        assertThat(current().safety().isWalkModel()).isTrue();
        assertThat(map.shown.get().mode()).isEqualTo(TravelMode.WALK);
        assertThat(map.history.hasUnsavedEdits()).isFalse();
        assertThat(notices).isEmpty();
    }

    @Test
    void editsStayUnsavedAndUndoKeepsToTheNewMode() {
        openHelsinki();
        addPlace();
        map.switchMode(TravelMode.BIKE);
        assertThat(current().pois().find("mine")).isPresent();
        assertThat(map.history.hasUnsavedEdits()).isTrue();
        assertThat(notices).isEmpty();
        assertThat(map.history.undoName.get()).isEmpty();

        RoadMap cycled = current();
        map.history.edit("closing a road", edited -> MapEdits.removeRoad(edited, 0));
        map.history.undo();
        map.history.undo();
        assertThat(current()).isSameAs(cycled);
    }

    @Test
    void anEditDuringTheSwitchIsCarriedOverToo() {
        openHelsinki();
        map.switchMode(TravelMode.BIKE);
        addPlace();
        assertThat(current().mode()).isEqualTo(TravelMode.BIKE);
        assertThat(current().pois().find("mine")).isPresent();
    }

    @Test
    void choosingTheOpenModeAgainCallsASwitchOff() {
        openHelsinki();
        RoadMap driven = current();
        map.switchMode(TravelMode.BIKE);
        map.switchMode(TravelMode.CAR);
        assertThat(current()).isSameAs(driven);
    }

    @Test
    void placesThatWereScatteredAndUndoneDoNotReplaceTheMapsOwn() {
        openHelsinki();
        int own = current().pois().count();
        map.scatter(0.01);
        settle();
        map.history.undo();
        map.switchMode(TravelMode.BIKE);
        assertThat(current().pois().count()).isEqualTo(own);
    }

    @Test
    void whatHasNoCounterpartIsToldOnce() {
        map.open("helsinki");
        Network network = current().network();
        int steps = network.roads()
                .filter(road ->
                        network.info(road).walkFacts().filter(WalkFacts::steps).isPresent())
                .findFirst()
                .orElseThrow();
        map.history.edit("closing a road", edited -> MapEdits.removeRoad(edited, steps));
        map.switchMode(TravelMode.CAR);
        settle();
        map.switchMode(TravelMode.WALK);
        assertThat(current().network().hasRoad(network.id(steps))).isFalse();
        assertThat(notices)
                .singleElement()
                .extracting(Notice::text)
                .asString()
                .startsWith("By car there is no counterpart for 1 closed road");
    }

    @Test
    void aMapThatCannotSwitchSaysWhy() {
        RoadMap mesa = current();
        assertThat(map.modeRefusal.getValue()).isEqualTo("Mesa has no access tags to choose the roads by.");
        map.switchMode(TravelMode.BIKE);
        assertThat(current()).isSameAs(mesa);
        assertThat(notices).extracting(Notice::text).containsExactly(map.modeRefusal.getValue());

        Project.write(mesa, Optional.empty(), folder.resolve("old.waylight"));
        map.open(folder.resolve("old.waylight").toString());
        settle();
        assertThat(map.modeRefusal.getValue()).contains("saved without its source");
        assertThat(map.isBundled()).isFalse();
    }

    @Test
    void aMissingSourceLeavesTheMapAsItIs() throws IOException {
        Path town = Files.writeString(
                folder.resolve("lane.osm"),
                "<osm><node id='1' lat='60' lon='9'/><node id='2' lat='60' lon='9.01'/>"
                        + "<way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='service'/></way></osm>");
        map.open(town.toString());
        RoadMap walked = current();
        Files.delete(town);
        map.switchMode(TravelMode.CAR);
        assertThat(current()).isSameAs(walked);
        assertThat(notices.remove(notices.size() - 1))
                .matches(Notice::isError)
                .extracting(Notice::text)
                .asString()
                .contains("lane.osm");
    }
}
