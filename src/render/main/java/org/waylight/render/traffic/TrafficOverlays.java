package org.waylight.render.traffic;

import java.util.stream.IntStream;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.Units;
import org.waylight.engine.traffic.TimeBounds;
import org.waylight.engine.traffic.Traffic;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.basemap.RampOverlay;
import org.waylight.render.canvas.Palette;

/** Colours the roads by their travel times. */
public final class TrafficOverlays {
    /** A road that is this many times slower than at its best has the last colour of the ramp. */
    private static final double WORST_SLOWDOWN = 3;

    private TrafficOverlays() {}

    /** Roads by how much slower they are at a second of the day than at their best. */
    public static Overlay congestion(Traffic traffic, double clock) {
        Network network = traffic.network();
        return new RampOverlay(
                network,
                road -> Math.log(traffic.slowdown(road, clock)) / Math.log(WORST_SLOWDOWN),
                Palette::congestion,
                "free",
                "3× slower at " + TimeOfDay.format(clock) + modelledMark(network));
    }

    /** The word to put behind a time that rests mostly on the model and not on data; otherwise empty. */
    public static String modelledMark(Network network) {
        return 2 * network.timedRoadCount() < network.roadCount() ? " (modelled)" : "";
    }

    /**
     * Roads by the least time from them to any POI. The ramp spans four fifths of the junctions, so that a few remote
     * ones do not flatten it.
     */
    public static Overlay lowerBounds(TimeBounds bounds) {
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
}
