package org.waylight.render;

import java.util.List;
import org.waylight.engine.map.Network;
import org.waylight.engine.safety.Islands;

/** One tier of the Ct-tree, each island in a colour. */
final class IslandOverlay extends Overlay {
    private final Islands islands;
    private final int tier;

    IslandOverlay(Islands islands, int tier) {
        this.islands = islands;
        this.tier = tier;
    }

    @Override
    void paintRoads(Pen pen) {
        Network network = islands.map().network();
        for (int road : pen.roadsOf(network)) {
            int rank = islands.rankAt(tier, road);
            if (rank != Islands.NONE && pen.canShow(network, road)) {
                pen.stroke(
                        Palette.mix(pen.palette.island(rank), pen.palette.background(), 0.2),
                        (pen.view.scale() < 0.1 ? 1 : 1.6) * pen.weight());
                pen.road(network.shapes(), road);
            }
        }
    }

    @Override
    List<Legend.Entry> key(Palette palette) {
        return List.of(
                Legend.Entry.groups("islands of level " + islands.lowestLevel(tier) + " and up"),
                Legend.Entry.line(palette.majorRoad(), "less safe"));
    }
}
