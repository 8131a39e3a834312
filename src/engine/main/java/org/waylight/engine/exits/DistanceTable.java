package org.waylight.engine.exits;

import java.util.Arrays;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Limits;
import org.waylight.engine.search.Pruning;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;

/**
 * The distance from every POI to every vertex over {@link TwoWayRoads}, by one search from each POI. If it is made for
 * a range query, a distance beyond the range is only an upper bound.
 */
final class DistanceTable {
    private static final long MOST_BYTES = 256L << 20;

    final TwoWayRoads roads;

    /** The indices of the map's POIs. */
    final int[] pois;

    private final long[][] byPoi;

    DistanceTable(Search search) {
        roads = TwoWayRoads.of(search.solver(), search.map());
        pois = roads.pois.indices().toArray();
        byPoi = new long[roads.pois.slots()][];
        long radiusMm = Exits.isForNearest(search.query())
                ? BoundedDijkstra.FAR
                : Units.millimetres(search.query().amount(Exits.R));
        for (int poi : pois) {
            BoundedDijkstra range =
                    BoundedDijkstra.fromPoi(search, roads, poi, Pruning.NONE, SearchEvents.untraced(search));
            range.growTo(radiusMm);
            byPoi[poi] = new long[roads.network.vertexCount()];
            Arrays.setAll(byPoi[poi], range::vertexMm);
        }
    }

    static long entries(RoadMap map) {
        return (long) map.pois().count() * map.network().vertexCount();
    }

    static boolean fits(RoadMap map, Limits limits) {
        return entries(map) * Long.BYTES <= Math.min(MOST_BYTES, limits.indexBytes());
    }

    /** The distance to a vertex, or {@link BoundedDijkstra#FAR}. */
    long vertexMm(int poi, int vertex) {
        return byPoi[poi][vertex];
    }

    /** The distance to a normalised place; at least {@link BoundedDijkstra#FAR} if there is no way. */
    long distanceMm(int poi, Location place) {
        if (place.isVertex()) {
            return vertexMm(poi, place.vertex());
        }
        int road = place.road();
        long byEnds = Math.min(
                vertexMm(poi, roads.network.from(road)) + place.offsetMm(),
                vertexMm(poi, roads.network.to(road)) + roads.network.lengthMm(road) - place.offsetMm());
        Location own = roads.pois.get(poi).location();
        return own.road() == road ? Math.min(byEnds, Math.abs(own.offsetMm() - place.offsetMm())) : byEnds;
    }
}
