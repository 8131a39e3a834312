package org.waylight.engine.access;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Homes;
import org.waylight.engine.map.Lazy;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.Structure;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.WeightedPoint;
import org.waylight.engine.search.ImmutableIndex;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;

/**
 * Those whose access is counted, as weighted points on the roads. They are the map's homes, each snapped to its nearest
 * road. With no homes they are the middles of short parts of the streets, weighted by their metres. Immutable.
 */
public final class Demand implements ImmutableIndex {
    /** What the weights count. */
    public enum Unit {
        STREETS,
        HOMES,
        PEOPLE;

        /** A weight in words: "1.2 km", "40 homes" or "1,250 people". */
        public String inWords(double weight) {
            long whole = Math.round(weight);
            return switch (this) {
                case STREETS -> Units.distance(weight);
                case HOMES -> Units.count(whole, "home");
                case PEOPLE -> whole == 1 ? "1 person" : Units.number((double) whole) + " people";
            };
        }

        /** The same, but "none" for nothing. */
        public String orNone(double weight) {
            return weight == 0 ? "none" : inWords(weight);
        }

        /** The same for a gain or a loss, with its sign. */
        public String asChange(double weight) {
            return Math.abs(weight) < 0.05 ? "none" : (weight > 0 ? "+" : "−") + inWords(Math.abs(weight));
        }
    }

    private static final int LONGEST_PART_MM = 25_000;
    private static final int MOST_PARTS = 40;

    private final Network network;
    private final Homes homes;
    private final Unit unit;

    private final BitSet streets = new BitSet();

    /** Streets are counted without their points, so those are made only if something else needs them. */
    private final Lazy<Points> points = new Lazy<>(this::findPoints);

    /**
     * @param byRoad for each road its points, as its neighbours, with their offsets as the lengths
     * @param offRoad the weight of the homes that are near no road
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Points(Adjacency byRoad, double[] weights, double offRoad) {}

    private Demand(RoadMap map) {
        network = map.network();
        homes = map.homes();
        unit = homes.isEmpty() ? Unit.STREETS : homes.areWeighted() ? Unit.PEOPLE : Unit.HOMES;
        network.roads().filter(road -> isStreet(network.info(road))).forEach(streets::set);
    }

    /** Is given one point. Points are numbered from 0. */
    interface PointAction {
        void accept(int point, int road, int offsetMm);
    }

    static Demand of(Solver solver, RoadMap map) {
        return solver.index(map, Demand.class, "", () -> new Demand(map));
    }

    /** Whether a road counts as a street. Nobody lives on a motorway, in a tunnel, or on a line across a square. */
    static boolean isStreet(RoadInfo road) {
        return road.hasFrontage() && road.structure() != Structure.SQUARE;
    }

    @Override
    public boolean catchUp(RoadMap map) {
        return map.network() == network && map.homes().equals(homes);
    }

    public Unit unit() {
        return unit;
    }

    /** The weight in each band. Streets are measured exactly, and not by their points. */
    double[] byBand(Bands bands) {
        if (unit == Unit.STREETS) {
            return bands.lengthsOf(streets);
        }
        double[] sums = new double[Bands.COUNT];
        sums[Bands.CUT_OFF] = points.get().offRoad;
        forEach((point, road, offsetMm) -> sums[bands.bandAt(Location.onRoad(road, offsetMm))] += weight(point));
        return sums;
    }

    int pointCount() {
        return points.get().weights.length;
    }

    double weight(int point) {
        return points.get().weights[point];
    }

    double weightOn(int road) {
        return points.get().byRoad.neighbours(road).mapToDouble(this::weight).sum();
    }

    void forEach(PointAction action) {
        for (int road = 0; road < network.roadSlots(); road++) {
            forEachOn(road, action);
        }
    }

    void forEachOn(int road, PointAction action) {
        Adjacency byRoad = points.get().byRoad;
        for (int move = byRoad.begin(road); move < byRoad.end(road); move++) {
            action.accept(byRoad.neighbour(move), road, byRoad.lengthMm(move));
        }
    }

    private Points findPoints() {
        double offRoad = 0;
        List<Location> places = new ArrayList<>();
        DoubleStream.Builder counts = DoubleStream.builder();
        if (homes.isEmpty()) {
            streets.stream().forEach(road -> addParts(road, places, counts));
        } else {
            offRoad = addHomes(places, counts);
        }
        Adjacency byRoad = Adjacency.of(network.roadSlots(), moves -> {
            for (int point = 0; point < places.size(); point++) {
                moves.add(places.get(point).road(), point, places.get(point).offsetMm(), Adjacency.NO_ARC);
            }
        });
        return new Points(byRoad, counts.build().toArray(), offRoad);
    }

    private void addParts(int road, List<Location> places, DoubleConsumer counts) {
        int lengthMm = network.lengthMm(road);
        int parts = Math.min(MOST_PARTS, 1 + (lengthMm - 1) / LONGEST_PART_MM);
        for (int part = 0; part < parts; part++) {
            places.add(Location.onRoad(road, (int) ((part + 0.5) * lengthMm / parts)));
            counts.accept(Units.metres(lengthMm) / parts);
        }
    }

    /** Returns the weight of those that have lost their roads to an edit or another mode. They count as cut off. */
    private double addHomes(List<Location> places, DoubleConsumer counts) {
        double offRoad = 0;
        for (WeightedPoint home : homes.all()) {
            Search.stopIfCancelled();
            Optional<Snap> snap = Snap.find(network, home.point(), Snap.DEFAULT_LIMIT_METRES);
            if (snap.isPresent()) {
                places.add(snap.get().location());
                counts.accept(home.weight());
            } else {
                offRoad += home.weight();
            }
        }
        return offRoad;
    }
}
