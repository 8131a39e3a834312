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
import org.waylight.engine.search.Search;

/**
 * Lists every path between two locations that passes no junction twice, by depth-first search with backtracking.
 *
 * <p>No cost in Waylight falls when a path is given a loop, so a best path is always among these. The class reads only
 * the roads' ends, lengths and directions: it uses no adjacency list, no queue and no pruning, and so shares no mistake
 * with the searches. Its time is exponential in the size of the map, which must be one of {@link SmallMaps}' size.
 */
public final class SimplePaths {
    private record Move(Leg leg, Location end) {}

    private final Network network;
    private final Location destination;
    private final Map<Location, List<Move>> movesFrom = new HashMap<>();
    private final Set<Location> visited = new HashSet<>();
    private final List<Leg> path = new ArrayList<>();
    private final List<List<Leg>> found = new ArrayList<>();

    private SimplePaths(Network network, Location destination) {
        this.network = network;
        this.destination = destination;
    }

    /** The paths obey one-way roads. If the two locations are the same, the only path is the empty one. */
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
        if (here.equals(destination)) {
            found.add(List.copyOf(path));
        } else if (visited.add(here)) {
            for (Move move : movesFrom.getOrDefault(here, List.of())) {
                path.add(move.leg);
                extend(move.end);
                path.remove(path.size() - 1);
            }
            visited.remove(here);
        }
    }
}
