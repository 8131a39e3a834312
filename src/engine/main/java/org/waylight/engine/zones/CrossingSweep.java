package org.waylight.engine.zones;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;

/**
 * The cheapest lines between one pair of ends on open ground, at one alpha after another, for an {@link AlphaCurve}.
 *
 * <p>The cost of any one line is concave in alpha, and so is the least of them all. Between two alphas that have been
 * searched, the least cost therefore lies on or above the chord. At a new alpha the lines of its neighbours are
 * polished first, and {@link BoundarySearch} runs only if the better of them is not close enough to that chord.
 */
final class CrossingSweep {
    /** The share by which a line may cost more than the chord, and be taken with no search. */
    private static final double TOLERANCE = 0.0002;

    /** @param zonesPassed their numbers in the {@link ZoneIndex} */
    private record Found(List<LineOptimiser.Corner> line, Set<Integer> zonesPassed) {}

    private final Solver solver;
    private final RoadMap map;
    private final Query query;
    private final ZoneGraph graphAtZero;
    private final NavigableMap<Double, Found> found = new TreeMap<>();

    /** The least cost, in units of the map's plane, at each alpha that has been searched. */
    private final NavigableMap<Double, Double> searched = new TreeMap<>();

    CrossingSweep(Solver solver, RoadMap map, Query asked) {
        this.solver = solver;
        this.map = map;
        query = asked.by(new BoundarySearch());
        graphAtZero = ZoneGraph.of(solver, map, ZoneGraph.Method.HYPEREDGES, 0);
    }

    /** Two lines count as the same route if they pass the same zones. */
    AlphaCurve.Best at(double alpha) {
        LineOptimiser optimiser = new LineOptimiser(graphAtZero.zones, alpha);
        List<LineOptimiser.Corner> line;
        if (found.isEmpty()) {
            line = BoundarySearch.line(searchAt(alpha), graphAtZero);
            searched.put(alpha, optimiser.cost(line));
        } else {
            line = polishedNeighbour(optimiser);
            if (optimiser.cost(line) > chordAt(alpha) * (1 + TOLERANCE)) {
                line = BoundarySearch.improved(searchAt(alpha), graphAtZero, line);
                searched.put(alpha, optimiser.cost(line));
            }
        }
        ZoneRoute route = ZoneRoute.across(LineOptimiser.pointsOf(line), graphAtZero.zones, alpha);
        Set<Integer> passed = zonesOn(route);
        found.put(alpha, new Found(line, passed));
        return new AlphaCurve.Best(route.cost(), passed);
    }

    private Search searchAt(double alpha) {
        return solver.aside(map, query.with(Zones.ALPHA.id(), alpha));
    }

    /** The best that polishing makes of the lines at the next alpha below and the next above. */
    private List<LineOptimiser.Corner> polishedNeighbour(LineOptimiser optimiser) {
        Map.Entry<Double, Found> below = found.floorEntry(optimiser.alpha());
        Map.Entry<Double, Found> above = found.ceilingEntry(optimiser.alpha());
        Found one = (below == null ? found.firstEntry() : below).getValue();
        Found other = (above == null ? found.lastEntry() : above).getValue();
        return one.zonesPassed.equals(other.zonesPassed)
                ? optimiser.optimised(optimiser.cheaper(one.line, other.line))
                : optimiser.cheaper(optimiser.optimised(one.line), optimiser.optimised(other.line));
    }

    /** A lower bound on the least cost: the chord between the searched alphas on either side, or else 0. */
    private double chordAt(double alpha) {
        Map.Entry<Double, Double> below = searched.floorEntry(alpha);
        Map.Entry<Double, Double> above = searched.higherEntry(alpha);
        if (below == null || above == null) {
            return 0;
        }
        double share = (alpha - below.getKey()) / (above.getKey() - below.getKey());
        return below.getValue() + share * (above.getValue() - below.getValue());
    }

    private Set<Integer> zonesOn(ZoneRoute route) {
        Set<Integer> passed = new HashSet<>();
        for (ZoneRoute.Stretch stretch : route.stretches()) {
            List<Point> line = stretch.line();
            for (int i = 1; i < line.size() && stretch.inside(); i++) {
                graphAtZero
                        .zones
                        .zoneAt(line.get(i - 1).towards(line.get(i), 0.5))
                        .ifPresent(passed::add);
            }
        }
        return passed;
    }
}
