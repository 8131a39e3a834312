package org.waylight.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;
import org.waylight.app.extension.QuestionUi;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.route.Route;
import org.waylight.engine.traffic.Fastest;

class ExampleModelTest extends ModelCase {
    private TravelChoice travel;
    private ExampleModel examples;

    @BeforeEach
    void beginOnHelsinki() {
        travel = new TravelChoice(map, query.question, (question, shown) -> QuestionUi.of(question)
                .preferredMode(shown));
        examples = new ExampleModel(map.shown, query, travel, camera, searchThread, notices::add);
        map.open("helsinki");
        settle();
        examples.startAfresh(map.shown.get(), false);
        examples.begin();
        settle();
    }

    private void turnTo(String question) {
        examples.ask(Catalog.question(question));
        settle();
    }

    @Test
    void eachQuestionGetsItsOwnExampleUntilTheUserSetsSomething() {
        Point first = query.pin.get();
        turnTo("safe-exits");
        assertThat(query.pin.get()).isNotEqualTo(first);

        query.moveStart(first, false);
        set("k", 2.0);
        turnTo("nearest");
        assertThat(query.pin.get()).isEqualTo(first);
        assertThat(answer().results()).hasSize(2);
        assertThat(camera.goal().bounds().contains(first.x(), first.y())).isTrue();
    }

    @Test
    void aValueThatIsSetWhileAnExampleIsPickedIsKept() {
        examples.ask(Catalog.question("nearest"));
        set("k", 7.0);
        assertThat(answer().results()).hasSize(7);
    }

    @Test
    void otherPlacesKeepTheStartAndGetALimitThatReachesThem() {
        Point start = query.pin.get();
        Set<String> others = new HashSet<>(map.opened.get().map().pois().kinds().keySet());
        others.remove("pharmacy");
        examples.refitAfter(() -> map.hiddenKinds.set(others));
        settle();
        assertThat(query.pin.get()).isEqualTo(start);
        assertThat(answer().results()).hasSize(3);
    }

    @Test
    void aBorrowedCarGoesBackEvenIfTheQuestionChangesWhileItIsRead() {
        examples.ask(Fastest.QUESTION);
        assertThat(travel.mode.get()).isEqualTo(TravelMode.CAR);
        turnTo("nearest");
        assertThat(answer().question().id()).isEqualTo("nearest");
        assertThat(List.of(answer().map().mode(), travel.mode.get())).containsOnly(TravelMode.WALK);
        assertThat(travel.remark.get()).isEmpty();
    }

    @Test
    void anEditedMapIsOnlyOfferedTheCar() {
        map.history.edit("closing a road", edited -> MapEdits.removeRoad(edited, 0));
        turnTo("fastest-nearby");
        assertThat(answer().map().mode()).isEqualTo(TravelMode.WALK);
        assertThat(travel.recommended.get()).isEqualTo(TravelMode.CAR);
    }

    @Test
    void aLongestTripForPlacesDoesNotBecomeTheLimitOfARoute() {
        set("dc", 100.0);
        turnTo("safest-route");
        assertThat(Route.of(answer()).orElseThrow().metres()).isGreaterThan(100);
        assertThat(query.values).containsEntry("dc", 100.0);
    }

    @Test
    void aCancelledSwitchStillLeadsToAnAnswerAndOffersTheCar() {
        examples.ask(Fastest.QUESTION);
        map.loader.cancel();
        settle();
        assertThat(answer().question()).isEqualTo(Fastest.QUESTION);
        assertThat(travel.mode.get()).isEqualTo(TravelMode.WALK);
        assertThat(travel.recommended.get()).isEqualTo(TravelMode.CAR);
    }
}
