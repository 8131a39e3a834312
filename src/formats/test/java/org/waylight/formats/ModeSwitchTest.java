package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.waylight.engine.map.TravelMode.BIKE;
import static org.waylight.engine.map.TravelMode.CAR;
import static org.waylight.engine.map.TravelMode.WALK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Pois;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.scoring.Scorer;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.FileRole;

class ModeSwitchTest extends ModeCase {
    private static OpenedMap change(OpenedMap opened, String id, UnaryOperator<Road> change) {
        int road = road(opened, id);
        return opened.with(MapEdits.changeRoad(
                opened.map(), road, change.apply(opened.map().network().road(road))));
    }

    private static OpenedMap time(OpenedMap opened, String id, double forward, double backward) {
        return change(opened, id, road -> road.withTravel(new TravelTimes(always(forward), always(backward))));
    }

    private static TravelTimeProfile always(double seconds) {
        return TravelTimeProfile.of(new TreeMap<>(Map.of(0.0, seconds)));
    }

    private static double seconds(OpenedMap opened, String id, boolean isBackward) {
        return opened.map().network().travel(road(opened, id)).of(isBackward).at(0);
    }

    private static int level(OpenedMap opened, String id) {
        return opened.map().safety().level(road(opened, id));
    }

    private static OpenedMap draw(OpenedMap opened, String id, String from, String to) {
        Junctions junctions = opened.map().network().junctions();
        return opened.with(MapEdits.addRoad(
                opened.map(), Road.between(id, junctions.indexOf(from), junctions.indexOf(to)), OptionalInt.of(4)));
    }

    private static OpenedMap addPlace(OpenedMap opened, String id, String name, String road, double metres) {
        Location at = opened.map().network().along(road(opened, road), metres);
        return opened.with(MapEdits.addPoi(opened.map(), new Poi(id, name, "", at)));
    }

    private static double metresFrom(OpenedMap opened, String poi, double east, double north) {
        Pois pois = opened.map().pois();
        return pois.point(pois.indexOf(poi)).distanceTo(at(opened, east, north));
    }

    @ParameterizedTest
    @CsvSource({"helsinki, walk, CAR", "helsinki, bike, WALK", "gothenburg, car, BIKE"})
    void anUneditedBundledMapBecomesTheOneThatOpensInThatMode(String name, String from, TravelMode to) {
        OpenedMap next = switched(open(name, "mode", from), to);
        assertThat(whole(next).equals(whole(open(name, "mode", Words.of(to))))).isTrue();
        assertThat(next.warnings()).isEmpty();
    }

    @Test
    void layersAndScoringAreThoseOfOpeningInThatModeThoughTheirFilesAreGone() throws IOException {
        String square = "\"POLYGON((%1$s %2$s, %3$s %2$s, %3$s %4$s, %1$s %4$s, %1$s %2$s))\""
                .formatted(lon(-20), lat(-20), lon(150), lat(120));
        List<String> files = List.of(
                write("crimes.csv", "lon,lat,kind\n" + lon(10) + "," + lat(5) + ",theft\n"),
                write("area.csv", "id,wkt\narea," + square));
        Object[] layers = {
            "incidents",
            files.get(0),
            "boundary",
            files.get(1),
            "zones",
            files.get(1),
            "context",
            files.get(1),
            "levels",
            4,
            "radius",
            30,
            "noData",
            "middle",
            "mode",
            "car"
        };
        OpenedMap direct = open(town, layers);
        layers[layers.length - 1] = "walk";
        OpenedMap walked = open(town, layers);
        for (String file : files) {
            Files.delete(Path.of(file));
        }

        OpenedMap driven = switched(walked, CAR);
        assertThat(whole(driven)).isEqualTo(whole(direct)).contains("incidents", "boundary", "noData");
        assertThat(driven.report(FileRole.INCIDENTS)).isPresent();
        assertThat(whole(switched(open(save(driven, "a.waylight")), WALK))).isEqualTo(whole(walked));
    }

    @Test
    void theModelOfAWalkComesBackWithItsSettings() {
        OpenedMap walked = open(town, "model", "walk", "afterDark", true);
        OpenedMap driven = open(save(switched(walked, CAR), "a.waylight"));
        assertThat(driven.map().safety().isWalkModel()).isFalse();
        assertThat(switched(driven, BIKE, WALK).map().safety())
                .matches(Safety::isWalkModel)
                .matches(safety -> safety.scoring().walk().afterDark());
    }

    @Test
    void closingPartOfAStreetClosesItForCarsButNoMoreOfItOnReturn() {
        OpenedMap driven = switched(close(open(town), "w1-2"), CAR);
        assertThat(roadIds(driven)).containsExactly("w2", "w3", "w4");
        assertThat(driven.warnings()).isEmpty();
        assertThat(roadIds(switched(driven, WALK))).contains("w1", "w5").doesNotContain("w1-2");
    }

    @Test
    void aStreetClosedByCarIsClosedInAllItsPartsAndTheFootwayThatMeetsItIsNot() {
        assertThat(roadIds(switched(close(open(town, "mode", "car"), "w1"), WALK)))
                .containsExactly("w2", "w3", "w3-2", "w4", "w5", "w6");
    }

    @Test
    void whatHasNoCounterpartIsReportedAndComesBackAfterSaving() {
        OpenedMap walked = addPlace(paint(close(open(town), "w5"), "w6", 2), "hut", "Hut", "w6", 800);
        walked = draw(walked, "trail", "7", "4");
        OpenedMap driven = switched(walked, CAR);
        assertThat(roadIds(driven)).containsExactly("w1", "w2", "w3", "w4");
        assertThat(driven.warnings())
                .containsExactly("By car there is no counterpart for 1 closed road, 1 drawn road, 1 repainted road and "
                        + "1 place, which are kept for when you switch back.");

        OpenedMap back = open(save(driven, "a.waylight"), "mode", "walk");
        assertThat(whole(back)).isEqualTo(whole(walked));
        assertThat(back.warnings()).isEmpty();
    }

    @Test
    void aLaterPaintOverrulesAnEarlierOneAndKeepsItsPlaceOnTheScale() {
        OpenedMap driven = switched(paint(paint(open(town), "w1", 2), "w1-2", 3), CAR);
        assertThat(level(driven, "w1")).as("that of the longer part").isEqualTo(3);
        assertThat(level(switched(driven, WALK), "w1")).isEqualTo(2);

        driven = paint(driven, "w1", 10);
        driven = driven.with(
                Scorer.score(driven.map(), driven.map().safety().scoring().withLevels(5)));
        OpenedMap walked = switched(driven, WALK);
        assertThat(List.of(level(walked, "w1"), level(walked, "w1-2"))).containsOnly(5);
        assertThat(walked.map().safety().isPainted(road(walked, "w1"))).isTrue();
    }

    @Test
    void timesAreSharedByLengthAndFollowTheirDirection() {
        OpenedMap walked = switched(time(time(open(town, "mode", "car"), "w1", 100, 200), "w3", 50, 10), WALK);
        assertThat(seconds(walked, "w1", false)).isCloseTo(40, within(0.1));
        assertThat(seconds(walked, "w1-2", true)).isCloseTo(120, within(0.1));
        assertThat(seconds(walked, "w3", true)).as("westward, as cars drive it").isCloseTo(20, within(0.1));

        OpenedMap driven = switched(time(walked, "w1", 1000, 80), CAR);
        assertThat(seconds(driven, "w1", false)).isCloseTo(1060, within(0.1));
        assertThat(seconds(driven, "w3", false)).isEqualTo(50);
    }

    @Test
    void theTimesOfPartsAddUpButASmallPartDoesNotTimeAWholeRoad() {
        OpenedMap partly = time(open(town), "w1", 30, 30);
        OpenedMap driven = switched(partly, CAR);
        assertThat(driven.map().network().timedRoadCount()).isZero();
        assertThat(warnings(driven)).contains("1 timed road, which is kept");
        assertThat(seconds(switched(time(partly, "w1-2", 70, 70), CAR), "w1", false))
                .isCloseTo(100, within(0.1));
    }

    @Test
    void aTrafficTableIsCarriedOverAndTimesThatWereTakenAwayStayAway() {
        String table = write("traffic.csv", "way,time,seconds\n1,08:00,100\n2,08:00,30\n");
        OpenedMap walked = switched(open(town, "mode", "car", "traffic", table), WALK);
        assertThat(walked.map().network().timedRoadCount()).isEqualTo(3);
        OpenedMap driven = switched(change(walked, "w2", road -> road.withTravel(TravelTimes.NONE)), CAR);
        assertThat(driven.map().network().timedRoadCount()).isOne();
        assertThat(seconds(driven, "w1", false)).isEqualTo(100);
    }

    @Test
    void aDrawnRoadFollowsTheStreetToAJunctionThatCarsHave() {
        OpenedMap walked = draw(open(town), "cut", "5", "3");
        OpenedMap driven = switched(walked, CAR);
        Network network = driven.map().network();
        assertThat(network.junctions().id(network.from(road(driven, "cut")))).isEqualTo("1");
        assertThat(route(driven, 0, 0, 200, 100)).isEqualTo(Math.rint(80 + Math.hypot(120, 100)));
        assertThat(level(driven, "cut")).isEqualTo(4);

        assertThat(whole(switched(paint(driven, "cut", 7), WALK))).isEqualTo(whole(paint(walked, "cut", 7)));
        assertThat(roadIds(switched(close(driven, "cut"), WALK))).doesNotContain("cut");
    }

    @Test
    void aNewLengthOrDirectionHoldsForItsOwnMode() {
        OpenedMap driven = change(
                open(town, "mode", "car"), "w2", road -> road.withOneWay(true).withLength(500));
        OpenedMap walked = switched(driven, WALK);
        assertThat(route(walked, 200, 100, 200, 0)).isEqualTo(100);
        assertThat(warnings(walked)).startsWith("On foot there is no counterpart for 1 changed road");
        assertThat(whole(open(save(walked, "a.waylight"), "mode", "car"))).isEqualTo(whole(driven));
    }

    @Test
    void placesThatWereAddedMovedOrRemovedStaySo() {
        OpenedMap walked = addPlace(open(town), "kiosk", "Kiosk", "w5", 90);
        RoadMap map = MapEdits.removePoi(walked.map(), walked.map().pois().indexOf("n20"));
        walked = walked.with(
                MapEdits.movePoi(map, map.pois().indexOf("n21"), map.network().along(road(walked, "w4"), 50)));

        OpenedMap driven = switched(walked, CAR);
        assertThat(poiIds(driven)).containsExactly("n21", "kiosk");
        assertThat(metresFrom(driven, "n21", 0, 50)).isLessThan(0.1);
        assertThat(metresFrom(driven, "kiosk", 80, 100)).isLessThan(0.1);
        assertThat(whole(switched(driven, WALK))).isEqualTo(whole(walked));
    }

    @Test
    void aPlaceMovesOffARoadThatAnotherModeClosed() {
        OpenedMap driven = switched(close(open(town), "w1"), CAR);
        assertThat(roadIds(driven)).doesNotContain("w1");
        assertThat(poiIds(driven)).contains("n20");
        assertThat(metresFrom(switched(driven, WALK), "n20", 80, 30)).isLessThan(0.1);
    }

    @Test
    void chosenPlacesAreNotJoinedByThoseThatOnlyTheOtherModeReaches() {
        assertThat(poiIds(switched(open(town, "mode", "car"), WALK))).contains("n22");
        assertThat(poiIds(switched(open(town, "mode", "car", "kinds", List.of("cafe")), WALK)))
                .containsExactly("n20");
        OpenedMap scattered = open(town, "mode", "car", "scatter", 0.5);
        assertThat(poiIds(open(save(scattered, "a.waylight"), "mode", "walk")))
                .containsExactly("scattered-1", "scattered-2");
    }

    @Test
    void anIdThatIsTakenWhileItsOwnerWaitsLosesNeither() {
        OpenedMap driven = switched(draw(addPlace(open(town), "added", "Hut", "w6", 800), "drawn", "7", "4"), CAR);
        OpenedMap walked = switched(draw(addPlace(driven, "added", "Garage", "w2", 10), "drawn", "1", "3"), WALK);
        assertThat(walked.map().pois().list()).extracting(Poi::name).contains("Hut", "Garage");
        assertThat(roadIds(walked)).contains("drawn", "drawn-2");
        assertThat(route(switched(walked, CAR), 0, 0, 200, 100)).isEqualTo(Math.rint(Math.hypot(200, 100)));
    }
}
