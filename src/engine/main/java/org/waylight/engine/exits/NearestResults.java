package org.waylight.engine.exits;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waylight.engine.map.Adjacency;

/**
 * Tells on which part of a road the results of a query stay the k nearest POIs.
 *
 * <p>That is where every result is nearer than the <i>rival</i>, the nearest POI that is no result. Along a stretch of
 * road with no POI on it, the distance to any POI is the lesser of a rising line, by way of the stretch's start, and a
 * falling one, by way of its end. So the points at which every result beats the rival form one interval, and it follows
 * in O(k) from the distances at the road's two ends.
 *
 * <p>Distances are held as the labels of {@link NearestPoiLabels}, which break ties as the query does. An array of
 * labels has one for each result, by rank, and then the rival's.
 */
final class NearestResults {
    private final TwoWayRoads roads;
    private final Map<Integer, Integer> rankOfPoi = new HashMap<>();

    /** The rival's index in an array of labels. */
    private final int rival;

    NearestResults(TwoWayRoads roads, List<Integer> results) {
        this.roads = roads;
        rival = results.size();
        results.forEach(poi -> rankOfPoi.put(poi, rankOfPoi.size()));
    }

    /** The index in an array of labels to which a POI belongs. */
    int slotOf(int poi) {
        return rankOfPoi.getOrDefault(poi, rival);
    }

    /** The part of a road that keeps the results, given the labels at its two ends. */
    IntervalSet safePartOf(int road, long[] atFrom, long[] atTo) {
        Adjacency onRoad = roads.poisOnRoad;
        long[] cuts = new long[onRoad.count(road) + 2];
        for (int i = 0; i < onRoad.count(road); i++) {
            cuts[i + 1] = IntervalSet.position(onRoad.lengthMm(onRoad.begin(road) + i));
        }
        cuts[cuts.length - 1] = roads.endPosition(road);
        Arrays.sort(cuts);
        IntervalSet safe = IntervalSet.EMPTY;
        for (int cut = 1; cut < cuts.length; cut++) {
            if (cuts[cut - 1] < cuts[cut]) {
                safe = safe.union(safePartOf(road, cuts[cut - 1], cuts[cut], atFrom, atTo));
            }
        }
        return safe;
    }

    /** For a stretch with no POI inside. At offset x, a POI's label is the lesser of rising + x and falling - x. */
    private IntervalSet safePartOf(int road, long from, long to, long[] atFrom, long[] atTo) {
        long[] rising = atFrom.clone();
        long[] falling = new long[atTo.length];
        Arrays.setAll(falling, slot -> NearestPoiLabels.further(atTo[slot], roads.network.lengthMm(road)));
        Adjacency onRoad = roads.poisOnRoad;
        for (int i = onRoad.begin(road); i < onRoad.end(road); i++) {
            int poi = onRoad.neighbour(i);
            int offsetMm = onRoad.lengthMm(i);
            int slot = slotOf(poi);
            if (IntervalSet.position(offsetMm) < to) {
                rising[slot] = Math.min(rising[slot], NearestPoiLabels.label(-offsetMm, poi));
            } else {
                falling[slot] = Math.min(falling[slot], NearestPoiLabels.label(offsetMm, poi));
            }
        }
        // Where the rival's line is below a result's of the same slope, the result must win by its other line. The
        // lines cross at half their difference, which as a position is the difference itself.
        long first = from;
        long last = to;
        for (int rank = 0; rank < rival; rank++) {
            if (rising[rival] < rising[rank]) {
                first = Math.max(first, NearestPoiLabels.distanceMm(falling[rank] - rising[rival]) + 1);
            }
            if (falling[rival] < falling[rank]) {
                last = Math.min(last, NearestPoiLabels.distanceMm(falling[rival] - rising[rank]));
            }
        }
        return IntervalSet.of(first, last);
    }
}
