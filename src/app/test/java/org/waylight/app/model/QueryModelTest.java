package org.waylight.app.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Point;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.route.Route;
import org.waylight.engine.safety.SafestRoute;
import org.waylight.engine.search.Question;
import org.waylight.render.trace.Replay;

class QueryModelTest extends ModelCase {
    private String algorithmShown() {
        assertThat(query.algorithm.get()).isEqualTo(answer().query().algorithm());
        return query.algorithm.get().id();
    }

    @Test
    void everyQuestionOpensWithTheCommandLinesDefault() {
        addZone(zoneOnTheWay());
        for (Question question : Catalog.questions()) {
            ask(question.id());

            assertThat(algorithmShown())
                    .isEqualTo(Catalog.byDefault(answer().map(), answer().query())
                            .algorithm()
                            .id());
        }
    }

    @Test
    void theDefaultFollowsAlphaAndAZonesOwn() {
        addZone(zoneOnTheWay());
        ask("zone-route");
        assertThat(algorithmShown()).isEqualTo("hyperedges");

        set("alpha", 0.4);
        assertThat(algorithmShown()).isEqualTo("dijkstra");

        set("alpha", 0.0);
        assertThat(algorithmShown()).isEqualTo("hyperedges");

        map.history.edit(
                "own alpha",
                edited -> MapEdits.changeZone(edited, zoneOnTheWay().withAlpha(OptionalDouble.of(0.5))));
        settle();
        assertThat(algorithmShown()).isEqualTo("dijkstra");
    }

    @Test
    void anAlgorithmThatWasPickedStaysUntilAutomaticIsOnAgain() {
        addZone(zoneOnTheWay());
        ask("zone-route");

        query.algorithm.set(Catalog.algorithm("zone-route", "naive"));
        set("alpha", 0.4);
        assertThat(algorithmShown()).isEqualTo("naive");
        assertThat(query.automatic.get()).isFalse();

        query.automatic.set(true);
        settle();
        assertThat(algorithmShown()).isEqualTo("dijkstra");
    }

    @Test
    void theSelectionFollowsItsPlaceAndEndsWhenThatIsGone() {
        ask("nearest");
        query.selected.set(2);
        int poi = answer().results().get(2).poi();

        map.history.edit(
                "removing",
                edited -> MapEdits.removePoi(edited, answer().results().get(0).poi()));
        settle();
        assertThat(answer().results().get(query.selected.get()).poi()).isEqualTo(poi);
        assertThat(query.selected.get()).isEqualTo(1);

        set("k", 1.0);
        assertThat(query.selected.get()).isEqualTo(-1);
    }

    @Test
    void aStartFarFromAnyRoadIsRefusedWithTheReason() {
        query.moveStart(new Point(1e6, 1e6), true);
        settle();

        assertThat(query.replay.get()).isNull();
        assertThat(query.refusal.get()).startsWith("No search: ").contains("road");
    }

    @Test
    void aDemonstrationIsNoAnswerAndEndsWhenItIsStopped() {
        ask("nearest");

        query.demonstrate(Nearest.construction());
        settle();
        assertThat(query.isDemonstrating()).isTrue();
        assertThat(query.answer()).isEmpty();
        assertThat(query.algorithm.get().id()).isEqualTo("knn-index");

        query.stopDemonstrating();
        settle();
        assertThat(query.answer()).isPresent();
    }

    @Test
    void aDragNeedsNoSearchWhereTheAnswerIsKnownToHold() {
        Point start = query.pin.get();
        Replay before = query.replay.get();
        query.keepAnswerWhere((answer, point) -> point.distanceTo(start) < 10);

        query.moveStart(new Point(start.x() + 5, start.y()), false);
        settle();
        assertThat(query.replay.get()).isSameAs(before);

        query.moveStart(new Point(start.x() + 50, start.y()), false);
        settle();
        assertThat(query.replay.get()).isNotSameAs(before);
    }

    @Test
    void aValueThatAnotherParameterLeftUnderTheSameIdCountsAsNone() {
        set("bound", 600.0);
        ask("safest-route");

        assertThat(query.valueOf(SafestRoute.BOUND)).isEqualTo("detour");
        assertThat(Route.of(answer())).isPresent();
    }
}
