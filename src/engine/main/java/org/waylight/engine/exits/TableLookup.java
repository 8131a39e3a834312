package org.waylight.engine.exits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchStep;

/**
 * Answers a moving query from a {@link DistanceTable} that was made for it, with no search. The results, and each road
 * of the region, take time linear in the POIs.
 *
 * @param withRegion whether to find the safe region too, or only the results
 */
record TableLookup(DistanceTable table, boolean withRegion) implements Algorithm {
    private static final PseudoCode CODE = PseudoCode.begin().line("read the answer from the table", SearchStep.REPORT);

    @Override
    public Question question() {
        return Exits.QUESTION;
    }

    @Override
    public String id() {
        return "table";
    }

    @Override
    public String title() {
        return "From a table of distances";
    }

    @Override
    public List<String> pseudoCode() {
        return CODE.lines();
    }

    @Override
    public void run(Search search) {
        TwoWayRoads roads = table.roads;
        Location client = roads.network.normalised(search.query().from());
        boolean forNearest = Exits.isForNearest(search.query());
        long rangeMm = forNearest
                ? BoundedDijkstra.FAR - 1
                : Units.millimetres(search.query().amount(Exits.R));
        long[] inRange = labelsWithin(client, rangeMm);
        List<Integer> results = new ArrayList<>();
        for (int rank = 0; rank < Math.min(inRange.length, forNearest ? search.wanted() : inRange.length); rank++) {
            int poi = NearestPoiLabels.poiOf(inRange[rank]);
            results.add(poi);
            search.report(
                    CODE.number(SearchStep.REPORT),
                    new Result(poi, NearestPoiLabels.distanceMm(inRange[rank]), List.of()));
        }
        if (withRegion) {
            SegmentSet region = SegmentSet.connected(
                    roads, client, forNearest ? keepingNearest(results) : keepingInRange(results, rangeMm));
            search.conclude(new SafeRegion(region.legs(), region.exits(), List.of()));
        }
    }

    /** The labels of the POIs within a range of a place, in order. */
    private long[] labelsWithin(Location place, long rangeMm) {
        long[] labels = new long[table.pois.length];
        int count = 0;
        for (int poi : table.pois) {
            long distanceMm = table.distanceMm(poi, place);
            if (distanceMm <= rangeMm) {
                labels[count++] = NearestPoiLabels.label(distanceMm, poi);
            }
        }
        Arrays.sort(labels, 0, count);
        return Arrays.copyOf(labels, count);
    }

    /** The paper's equation 3, road by road. */
    private IntFunction<IntervalSet> keepingInRange(List<Integer> results, long rangeMm) {
        TwoWayRoads roads = table.roads;
        BitSet isResult = new BitSet();
        results.forEach(isResult::set);
        return road -> {
            IntervalSet safe = roads.whole(road);
            for (int poi : table.pois) {
                long fromMm = table.vertexMm(poi, roads.network.from(road));
                long toMm = table.vertexMm(poi, roads.network.to(road));
                if (!isResult.get(poi)) {
                    safe = safe.difference(roads.rangeOf(poi, road, fromMm, toMm, rangeMm));
                } else if (Math.min(fromMm, toMm) + roads.network.lengthMm(road) > rangeMm) {
                    safe = safe.intersection(roads.rangeOf(poi, road, fromMm, toMm, rangeMm));
                }
            }
            return safe;
        };
    }

    private IntFunction<IntervalSet> keepingNearest(List<Integer> results) {
        NearestResults nearest = new NearestResults(table.roads, results);
        IntFunction<long[]> labelsAt = vertex -> {
            long[] labels = new long[results.size() + 1];
            Arrays.fill(labels, NearestPoiLabels.NONE);
            for (int poi : table.pois) {
                int slot = nearest.slotOf(poi);
                labels[slot] = Math.min(labels[slot], NearestPoiLabels.label(table.vertexMm(poi, vertex), poi));
            }
            return labels;
        };
        Network network = table.roads.network;
        return road -> nearest.safePartOf(road, labelsAt.apply(network.from(road)), labelsAt.apply(network.to(road)));
    }
}
