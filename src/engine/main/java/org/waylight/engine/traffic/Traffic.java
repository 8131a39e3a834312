package org.waylight.engine.traffic;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.ImmutableIndex;
import org.waylight.engine.search.Solver;

/**
 * The travel time of every arc of one version of a map: the time-dependent graph of Cruz, Nascimento and Macêdo
 * (definition 2.1). A road with no times of its own gets those of the {@link RushHourModel}. All times are FIFO.
 * Immutable.
 */
public final class Traffic implements ArcTimes, ImmutableIndex {
    /**
     * A road that takes at most this long when empty can share the model's profile, scaled. On a longer one the end of
     * a rush hour could break FIFO, so it gets a profile of its own, which is repaired.
     */
    private static final double ALWAYS_FIFO_SECONDS = 1000;

    private final Network network;
    private final TravelMode mode;
    /** An arc's time is its shape times its factor, so that modelled roads can share a few shapes. */
    private final TravelTimeProfile[] shapes;

    private final double[] factors;
    private final double[] least;
    private final double[] most;
    private final double[] freeFlow;
    private final double meanLeastSeconds;

    private Traffic(RoadMap map) {
        network = map.network();
        mode = map.mode();
        shapes = new TravelTimeProfile[2 * network.roadSlots()];
        factors = new double[shapes.length];
        least = new double[shapes.length];
        most = new double[shapes.length];
        freeFlow = new double[shapes.length];
        IdentityHashMap<TravelTimeProfile, double[]> extremes = new IdentityHashMap<>();
        for (int arc = 0; arc < shapes.length; arc++) {
            int road = Adjacency.roadOf(arc);
            shapes[arc] = network.travel(road).of(Adjacency.isBackward(arc));
            factors[arc] = 1;
            if (!shapes[arc].isKnown()) {
                double seconds = Units.metres(network.lengthMm(road))
                        * 3.6
                        / RushHourModel.emptyRoadKmh(network.info(road), mode);
                TravelTimeProfile shape = RushHourModel.shape(network.info(road), mode);
                shapes[arc] = seconds <= ALWAYS_FIFO_SECONDS ? shape : shape.times(seconds);
                factors[arc] = seconds <= ALWAYS_FIFO_SECONDS ? seconds : 1;
            }
            double[] range = extremes.computeIfAbsent(
                    shapes[arc], shape -> new double[] {shape.least(), shape.most(), shape.freeFlowSeconds()});
            least[arc] = factors[arc] * range[0];
            most[arc] = factors[arc] * range[1];
            freeFlow[arc] = factors[arc] * range[2];
        }
        meanLeastSeconds = Arrays.stream(least).average().orElse(0);
    }

    public static Traffic of(Solver solver, RoadMap map) {
        return solver.index(map, Traffic.class, "", () -> new Traffic(map));
    }

    /** One sentence for users on where the times come from. */
    public static String description(RoadMap map) {
        Network network = map.network();
        int modelled = network.roadCount() - network.timedRoadCount();
        String model =
                switch (map.mode()) {
                    case WALK ->
                        "at a steady walk of " + Units.speed(RushHourModel.WALK_KMH) + "; rush hours slow only cars.";
                    case BIKE ->
                        "at a steady " + Units.speed(RushHourModel.BIKE_KMH) + " by bike; rush hours slow only cars.";
                    case CAR -> "from road class and speed limit, with made-up rush hours.";
                };
        if (modelled == 0) {
            return "Times as given in the data.";
        }
        return (modelled == network.roadCount()
                        ? "Times are modelled "
                        : "Times as given, but for " + Units.count(modelled, "road") + " modelled ")
                + model;
    }

    @Override
    public boolean catchUp(RoadMap next) {
        return next.network() == network && next.mode() == mode;
    }

    public Network network() {
        return network;
    }

    @Override
    public double seconds(int arc, double clock) {
        return factors[arc] * shapes[arc].at(clock);
    }

    /** A path as a route, with the time that it takes when the roads are nearly empty. */
    public Route inLightTraffic(List<Leg> path) {
        return new Route(path)
                .taking(path.stream()
                        .mapToDouble(leg -> freeFlow[leg.arc()] * network.shareOf(leg.arc(), leg.lengthMm()))
                        .sum());
    }

    public TravelTimeProfile profile(int arc) {
        return shapes[arc].times(factors[arc]);
    }

    /** How many times its free-flow time a road takes at a moment, in the worse of its directions. */
    public double slowdown(int road, double clock) {
        double forward = slowdownOf(Adjacency.forwardArc(road), clock);
        return network.isOneWay(road) ? forward : Math.max(forward, slowdownOf(Adjacency.backwardArc(road), clock));
    }

    /** An arc's least time of the day: its weight in the lower-bound graph. */
    double leastSeconds(int arc) {
        return least[arc];
    }

    /** The mean of {@link #leastSeconds} over all arcs. */
    double meanLeastSeconds() {
        return meanLeastSeconds;
    }

    /** An arc's greatest time of the day: its weight in the upper-bound graph. */
    double mostSeconds(int arc) {
        return most[arc];
    }

    /** The moments at which an arc's time changes its slope. */
    DoubleStream breakpoints(int arc) {
        return IntStream.range(0, shapes[arc].size()).mapToDouble(shapes[arc]::clock);
    }

    private double slowdownOf(int arc, double clock) {
        return freeFlow[arc] == 0 ? 1 : seconds(arc, clock) / freeFlow[arc];
    }
}
