package org.waylight.render.trace;

import java.util.List;
import org.waylight.engine.map.Network;
import org.waylight.engine.trace.TraceDiff;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** The roads that only one of two runs settled. */
public final class DifferenceOverlay implements Overlay {
    private final Network network;
    private final TraceDiff difference;

    public DifferenceOverlay(Network network, TraceDiff difference) {
        this.network = network;
        this.difference = difference;
    }

    @Override
    public void paintRoads(Pen pen) {
        for (int road : pen.roadsOf(network)) {
            if (difference.both().get(road)
                    || difference.onlyFirst().get(road)
                    || difference.onlySecond().get(road)) {
                pen.stroke(
                        difference.both().get(road)
                                ? pen.palette.majorRoad()
                                : pen.palette.group(difference.onlyFirst().get(road) ? 1 : 0),
                        2 * pen.weight());
                pen.road(network.shapes(), road);
            }
        }
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        return List.of(
                LegendEntry.line(palette.group(1), "only left"),
                LegendEntry.line(palette.group(0), "only right"),
                LegendEntry.line(palette.majorRoad(), "both"));
    }
}
