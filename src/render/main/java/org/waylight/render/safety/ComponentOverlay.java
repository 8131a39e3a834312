package org.waylight.render.safety;

import java.util.List;
import org.waylight.engine.map.Network;
import org.waylight.engine.safety.CtTreeComponents;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** One tier of the Ct-tree, each component in a colour. */
public final class ComponentOverlay implements Overlay {
    private final CtTreeComponents components;
    private final int tier;

    public ComponentOverlay(CtTreeComponents components, int tier) {
        this.components = components;
        this.tier = tier;
    }

    @Override
    public void paintRoads(Pen pen) {
        Network network = components.map().network();
        for (int road : pen.roadsOf(network)) {
            int rank = components.rankAt(tier, road);
            if (rank != CtTreeComponents.NONE && pen.canShow(network, road)) {
                pen.stroke(
                        Palette.mix(pen.palette.component(rank), pen.palette.background(), 0.2),
                        (pen.view.scale() < 0.1 ? 1 : 1.6) * pen.weight());
                pen.road(network.shapes(), road);
            }
        }
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        return List.of(
                LegendEntry.gradient(
                        4, palette::component, "components of level " + components.lowestLevel(tier) + " and up"),
                LegendEntry.line(palette.majorRoad(), "less safe"));
    }
}
