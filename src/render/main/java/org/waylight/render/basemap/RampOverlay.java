package org.waylight.render.basemap;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.waylight.engine.map.Network;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** Roads coloured by one number each, from 0 to 1. A road whose number is not finite stays plain. */
public final class RampOverlay implements Overlay {
    private static final int STEPS = 12;

    private final Network network;
    private final IntToDoubleFunction shareOfRoad;
    private final BiFunction<Palette, Double, Color> colours;
    private final String low;
    private final String high;

    public RampOverlay(
            Network network,
            IntToDoubleFunction shareOfRoad,
            BiFunction<Palette, Double, Color> colours,
            String low,
            String high) {
        this.network = network;
        this.shareOfRoad = shareOfRoad;
        this.colours = colours;
        this.low = low;
        this.high = high;
    }

    @Override
    public void paintRoads(Pen pen) {
        int[] roads = Arrays.stream(pen.roadsOf(network))
                .filter(road -> pen.canShow(network, road))
                .toArray();
        int[] steps = Arrays.stream(roads)
                .mapToDouble(shareOfRoad)
                .mapToInt(share ->
                        Double.isFinite(share) ? (int) Math.round(Math.max(0, Math.min(1, share)) * (STEPS - 1)) : -1)
                .toArray();
        for (int step = 0; step < STEPS; step++) {
            pen.stroke(
                    colour(pen.palette, step), (pen.view.scale() < 0.1 ? 1 : 1.2 + 0.8 * step / STEPS) * pen.weight());
            for (int i = 0; i < roads.length; i++) {
                if (steps[i] == step) {
                    pen.road(network.shapes(), roads[i]);
                }
            }
        }
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        return LegendEntry.scale(low, STEPS, step -> colour(palette, step), high);
    }

    private Color colour(Palette palette, int step) {
        return colours.apply(palette, step / (STEPS - 1.0));
    }
}
