package org.waylight.render.trace;

import java.awt.Color;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.waylight.engine.map.Network;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** The roads that a search is keeping to. */
public final class FocusOverlay implements Overlay {
    private final Network network;
    private final BitSet roads;

    FocusOverlay(Network network, BitSet roads) {
        this.network = network;
        this.roads = roads;
    }

    @Override
    public void paintRoads(Pen pen) {
        pen.stroke(colour(pen.palette), pen.view.scale() < 0.15 ? 2 : 4.5 * pen.weight());
        Arrays.stream(pen.roadsOf(network)).filter(roads::get).forEach(road -> pen.road(network.shapes(), road));
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        return List.of(LegendEntry.line(colour(palette), "the part being searched"));
    }

    private static Color colour(Palette palette) {
        return Palette.mix(palette.group(2), palette.background(), palette == Palette.DARK ? 0.62 : 0.6);
    }
}
