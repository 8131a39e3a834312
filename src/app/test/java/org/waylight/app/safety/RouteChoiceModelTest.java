package org.waylight.app.safety;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;
import org.waylight.engine.route.Route;
import org.waylight.engine.safety.RouteOptions;

class RouteChoiceModelTest extends ModelCase {
    private RouteChoiceModel model;

    @BeforeEach
    void askForTheSafestRoute() {
        model = new RouteChoiceModel(query, panelThread, notices::add);
        query.pin.set(query.pin.get().towards(query.endPin.get(), -1.5));
        ask("safest-route");
    }

    @Test
    void aChosenRoleOutlastsADragAndATradeOffDoesNot() {
        RouteOptions options = model.options.get();
        assertThat(model.chosen.get()).isEqualTo(options.safest());
        assertThat(model.tradeOffs.get()).containsAll(options.routes()).hasSizeGreaterThan(3);

        model.choose(options.shortest());
        model.chooseNext(1);
        assertThat(Route.of(answer())).contains(model.tradeOffs.get().get(1));
        assertThat(playback.position.get()).isEqualTo(playback.size());

        model.choose(options.shortest());
        query.moveEnd(query.endPin.get().towards(query.pin.get(), 0.1), false);
        settle();
        assertThat(model.options.get()).isNotEqualTo(options);
        assertThat(Route.of(answer())).contains(model.options.get().shortest());
    }

    @Test
    void aLimitUnderTheShortestWayOffersOneThatWorks() {
        set("bound", "length");
        set("dc", 100.0);
        assertThat(model.options.get()).isNull();
        assertThat(model.tradeOffs.get()).isEmpty();

        model.setLimit(model.betterLimit().orElseThrow());
        settle();
        assertThat(model.chosen.get()).isNotNull();
        assertThat(model.betterLimit()).isEmpty();
    }
}
