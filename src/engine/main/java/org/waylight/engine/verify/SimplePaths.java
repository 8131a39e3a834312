package org.waylight.engine.verify;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.TurnRestriction;
import org.waylight.engine.search.Search;

/**
 * Lists every path between two locations that has no loop, by depth-first search with backtracking. A path may pass a
 * junction twice only if a turn restriction bound it the first time, and does not bind it in the same way again.
 *
 * <p>No cost in Waylight falls when a path is given a loop, so a best path is always among these. The class reads only
 * the roads and the list of restrictions: it uses no adjacency list, no queue and no pruning, and so shares no mistake
 * with the searches. Its time is exponential in the size of the map, which must be one of {@link SmallMaps}' size.
 */
public final class SimplePaths {
    private record Move(Leg leg, Location end) {}

    /** A place on a path, with the longest run of arcs up to there that is the beginning of some restriction. */
    private record Visit(Location place, List<Integer> bindingArcs) {}

    private final Network network;
    private final List<TurnRestriction> restrictions;
    private final Location destination;
    private final Map<Location, List<Move>> movesFrom = new HashMap<>();
    private final Set<Visit> visited = new HashSet<>();
    private final List<Leg> path = new ArrayList<>();
    private final List<List<Leg>> found = new ArrayList<>();

    private SimplePaths(Network network, Location destination) {
        this.network = network;
        this.destination = destination;
        restrictions = network.restrictions();
    }

    /** Whether a path comes back to a place with nothing gained. */
    public static boolean hasLoop(Network network, Location from, List<Leg> path) {
        SimplePaths check = new SimplePaths(network, from);
        check.visited.add(check.visitTo(network.normalised(from)));
        for (Leg leg : path) {
            check.path.add(leg);
            if (!check.visited.add(check.visitTo(check.at(leg.road(), leg.toMm())))) {
                return true;
            }
        }
        return false;
    }

    /**
     * The paths obey one-way roads and turn restrictions. If the two locations are the same, the only path is empty.
     */
    public static List<List<Leg>> between(Network network, Location from, Location to) {
        Location start = network.normalised(from);
        SimplePaths search = new SimplePaths(network, network.normalised(to));
        network.roads().forEach(road -> search.addMovesAlong(road, start));
        search.extend(start);
        return search.found;
    }

    /** A move begins at an end of the road or at the start, and stops at an end of the road or at the destination. */
    private void addMovesAlong(int road, Location start) {
        for (int fromMm : stopsOn(road, start)) {
            for (int toMm : stopsOn(road, destination)) {
                if (toMm > fromMm || (toMm < fromMm && !network.isOneWay(road))) {
                    movesFrom
                            .computeIfAbsent(at(road, fromMm), place -> new ArrayList<>())
                            .add(new Move(new Leg(road, fromMm, toMm), at(road, toMm)));
                }
            }
        }
    }

    private int[] stopsOn(int road, Location extra) {
        int lengthMm = network.lengthMm(road);
        return extra.road() == road ? new int[] {0, extra.offsetMm(), lengthMm} : new int[] {0, lengthMm};
    }

    private Location at(int road, int offsetMm) {
        return network.normalised(Location.onRoad(road, offsetMm));
    }

    private void extend(Location here) {
        Search.stopIfCancelled();
        for (TurnRestriction restriction : restrictions) {
            if (endsWith(restriction.arcs(), restriction.arcs().size())) {
                return;
            }
        }
        Visit visit = visitTo(here);
        if (here.equals(destination)) {
            found.add(List.copyOf(path));
        } else if (!visited.contains(new Visit(here, List.of())) && visited.add(visit)) {
            for (Move move : movesFrom.getOrDefault(here, List.of())) {
                path.add(move.leg);
                extend(move.end);
                path.remove(path.size() - 1);
            }
            visited.remove(visit);
        }
    }

    private Visit visitTo(Location here) {
        List<Integer> binding = List.of();
        for (TurnRestriction restriction : restrictions) {
            for (int size = binding.size() + 1;
                    here.isVertex() && size < restriction.arcs().size();
                    size++) {
                binding =
                        endsWith(restriction.arcs(), size) ? restriction.arcs().subList(0, size) : binding;
            }
        }
        return new Visit(here, binding);
    }

    /** Whether the path ends with the first so many of some arcs. */
    private boolean endsWith(List<Integer> arcs, int size) {
        boolean matches = size <= path.size();
        for (int i = 0; matches && i < size; i++) {
            matches = path.get(path.size() - size + i).arc() == arcs.get(i);
        }
        return matches;
    }
}
