package org.waylight.app.nearest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;

class KnnIndexModelTest extends ModelCase {
    @Test
    void itShowsTheIndexThatTheSearchesUse() {
        map.scatter(0.5);
        settle();
        ask("nearest");
        set("k", 40.0);
        set("k", 3.0);

        KnnIndexModel model = open(new KnnIndexModel(query, searchThread, notices::add));

        assertThat(model.inspection.get().report().list()).hasSize(3);
        assertThat(model.inspection.get().capacity())
                .as("the lists that the search for 40 made")
                .isGreaterThanOrEqualTo(40);
    }

    @Test
    void anEditOfAPlaceIsCountedInLists() {
        ask("nearest");
        KnnIndexModel model = open(new KnnIndexModel(query, searchThread, notices::add));

        map.history.edit(
                "removing",
                edited -> MapEdits.removePoi(edited, answer().results().get(0).poi()));
        settle();

        assertThat(model.changedLists.get())
                .isBetween(1, answer().map().network().vertexCount());
    }

    @Test
    void theStartFollowsTheCursorUntilAClick() {
        ask("nearest");
        KnnIndexModel model = open(new KnnIndexModel(query, searchThread, notices::add));
        Network network = answer().map().network();

        model.pointAt(network, network.junctions().point(5));
        model.pick(Optional.empty(), Optional.empty());
        model.pointAt(network, network.junctions().point(9));

        assertThat(query.pin.get()).isEqualTo(network.junctions().point(5));
    }
}
