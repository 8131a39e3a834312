package org.waylight.render.trace;

import java.awt.Color;
import java.awt.geom.Path2D;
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
        Path2D lines = new Path2D.Float();
        Arrays.stream(pen.roadsOf(network))
                .filter(roads::get)
                .forEach(road -> pen.append(lines, network.shapes(), road));
        pen.stroke(colour(pen.palette), pen.view.scale() < 0.15 ? 2 : 3.2 * pen.weight());
        pen.graphics.draw(lines);
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        return List.of(LegendEntry.line(colour(palette), "the part being searched"));
    }

    private static Color colour(Palette palette) {
        return Palette.mix(palette.group(7), palette.background(), palette == Palette.DARK ? 0.45 : 0.62);
    }
}
