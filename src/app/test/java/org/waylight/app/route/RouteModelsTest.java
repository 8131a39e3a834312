package org.waylight.app.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;
import org.waylight.app.panel.Workspace;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Algorithm;
import org.waylight.render.route.Estimate;
import org.waylight.render.route.Race;

class RouteModelsTest extends ModelCase {
    @Test
    void aRaceTakesOverTheTimelineAndGivesItBack() {
        ask("route");
        Algorithm chosen = query.algorithm.get();
        RaceModel model = open(new RaceModel(query, camera));

        assertThat(model.race.get().lanes()).hasSize(6).hasSize(model.mapCount.get());
        assertThat(playback.size()).isEqualTo(model.race.get().clock().trace().size());
        assertThat(query.algorithm.get()).isEqualTo(chosen);

        long before = model.race.get().lanes().get(0).work();
        set("weight", 3.0);
        assertThat(model.race.get().lanes().get(0).work()).isLessThan(before);

        model.entrants().forEach(algorithm -> model.enter(algorithm, false));
        settle();
        assertThat(model.race.get().lanes()).as("the last cannot leave").hasSize(1);

        panels.openFirst(Workspace.EXPLORE);
        settle();
        assertThat(answer().query().algorithm()).isEqualTo(chosen);
        assertThat(answer().finding(Race.class)).isEmpty();
    }

    @Test
    void theEstimateFollowsTheCursorOverJunctionsThatWereReached() {
        ask("route");
        EstimatesModel model = open(new EstimatesModel(query, playback, camera));
        assertThat(model.shown.get()).as("a hierarchy has none").isNull();

        query.choose(Catalog.algorithm("route", "alt"));
        settle();
        playback.seek(playback.size());
        Network network = answer().map().network();
        Leg first = Route.of(answer()).orElseThrow().path().get(0);
        model.pointAt(network, network.junctions().point(network.head(first.arc())));

        Estimate shown = model.shown.get();
        assertThat(shown.g()).isCloseTo(Units.metres(first.lengthMm()), within(0.01));
        assertThat(Units.metres(shown.triangles().get(0).bound())).isCloseTo(shown.h(), within(0.01));
        assertThat(model.highlights()).containsExactly(shown);
    }

    @Test
    void aContractionIsPlayedUntilTheUserGoesBack() {
        ask("route");
        ContractionModel model = open(new ContractionModel(query, camera, panelThread, notices::add));
        double scale = camera.goal().scale();
        model.junctions.set(25);

        model.watch();
        settle();
        assertThat(answer().remark()).get().asString().startsWith("Contracted 25 junctions");

        model.backToRoute();
        settle();
        assertThat(Route.of(answer())).isPresent();
        assertThat(camera.goal().scale()).isCloseTo(scale, within(scale / 100));
    }
}
