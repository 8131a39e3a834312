package org.waylight.render.basemap;

import java.util.List;
import java.util.stream.IntStream;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.CtTreeComponents;
import org.waylight.engine.safety.VoronoiDiagram;
import org.waylight.engine.trace.TraceDiff;
import org.waylight.engine.traffic.Isochrones;
import org.waylight.engine.traffic.TimeBounds;
import org.waylight.engine.traffic.Traffic;
import org.waylight.engine.zones.ZoneGraphView;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.safety.ComponentOverlay;
import org.waylight.render.safety.VoronoiOverlay;
import org.waylight.render.scene.Legend;
import org.waylight.render.trace.DifferenceOverlay;
import org.waylight.render.traffic.IsochroneOverlay;
import org.waylight.render.zones.ZoneGraphOverlay;

/** Colours for the roads, in place of their classes or levels. It is part of the backdrop, and equal only to itself. */
public abstract class Overlay {
    private static final double WORST_SLOWDOWN = 3;

    public Overlay() {}

    public static Overlay of(VoronoiDiagram cells) {
        return new VoronoiOverlay(cells);
    }

    public static Overlay of(CtTreeComponents components, int tier) {
        return new ComponentOverlay(components, tier);
    }

    /** Roads by how much slower they are at a second of the day than at their best. */
    public static Overlay of(Traffic traffic, double clock) {
        return new RampOverlay(
                traffic.network(),
                road -> Math.log(traffic.slowdown(road, clock)) / Math.log(WORST_SLOWDOWN),
                Palette::congestion,
                "free",
                "3× slower at " + TimeOfDay.format(clock)
                        + (2 * traffic.network().timedRoadCount()
                                        < traffic.network().roadCount()
                                ? " (modelled)"
                                : ""));
    }

    /** Roads by the least time from them to any POI. */
    public static Overlay of(TimeBounds bounds) {
        Network network = bounds.map().network();
        double[] known = IntStream.range(0, network.vertexCount())
                .mapToDouble(bounds::lowerSeconds)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double most = Math.max(1, known.length == 0 ? 0 : known[known.length * 4 / 5]);
        return new RampOverlay(
                network,
                road -> (bounds.lowerSeconds(network.from(road)) + bounds.lowerSeconds(network.to(road))) / 2 / most,
                (palette, share) -> Palette.mix(palette.time(share), palette.background(), 0.3),
                "at a place",
                Units.duration(most) + " from one at best");
    }

    public static Overlay of(ZoneGraphView graph, boolean withDropped) {
        return new ZoneGraphOverlay(graph, withDropped);
    }

    public static Overlay of(Network network, TraceDiff difference) {
        return new DifferenceOverlay(network, difference);
    }

    public static Overlay of(Isochrones isochrones) {
        return new IsochroneOverlay(isochrones);
    }

    /** What goes under the plain roads. */
    public void paintGround(Pen pen) {}

    public abstract void paintRoads(Pen pen);

    public abstract List<Legend.Entry> key(Palette palette);
}
