package org.waylight.engine.safety;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapDiff;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.LongMap;
import org.waylight.engine.search.MapIndex;

/**
 * The paper's connected-component tree, stored by <i>tier</i>: tier 0 has every road, and each deeper tier has lost
 * the least safe that were left. A node is a component of one tier; its parent holds it in the tier above.
 */
final class CtTree implements MapIndex {
    private final int height;
    private final int levels;
    private final int[] depthOfLevel;
    private final List<ConnectedComponents> components;
    /** From tier 1, since no road leads out of tier 0. */
    private final List<BorderDistances> distances;

    private RoadMap map;
    private LongMap poiCounts = new LongMap();

    CtTree(RoadMap map, int height) {
        this.map = map;
        this.height = height;
        levels = map.safety().levels();
        depthOfLevel = IntStream.rangeClosed(0, levels)
                .map(level -> (int) IntStream.rangeClosed(1, height)
                        .filter(tier -> floorOf(tier) < level)
                        .count())
                .toArray();
        components = IntStream.rangeClosed(0, height)
                .mapToObj(tier -> new ConnectedComponents(map, floorOf(tier)))
                .toList();
        distances = IntStream.rangeClosed(1, height)
                .mapToObj(tier -> new BorderDistances(map, inside(tier)))
                .toList();
        countPois();
    }

    /** A tree can be no higher than there are levels to remove. */
    static int heightFor(RoadMap map, int wanted) {
        return Math.min(wanted, map.safety().levels() - 1);
    }

    @Override
    public boolean catchUp(RoadMap next) {
        if (next == map) {
            return true;
        }
        RoadMap before = map;
        MapDiff diff = new MapDiff(before, next);
        if (!diff.isSmall()) {
            return false;
        }
        map = next;
        int[] dirty = diff.vertices();
        components.forEach(tier -> tier.repair(before, next, diff.roads()));
        for (int tier = 1; tier <= height; tier++) {
            distances(tier).repair(next, inside(tier), dirty);
        }
        countPois();
        return true;
    }

    int height() {
        return height;
    }

    /** A tier's roads are those above this level. The levels are shared out evenly. */
    static int floorOf(int tier, int height, int levels) {
        return tier * levels / (height + 1);
    }

    int floorOf(int tier) {
        return floorOf(tier, height, levels);
    }

    /** The deepest tier that has a road; for no road, as on a junction, the deepest of all. */
    int depthOf(int road) {
        return road < 0 ? height : depthOfLevel[map.safety().level(road)];
    }

    /** Names the node of a tier that holds a vertex. */
    long nodeOf(int tier, int vertex) {
        return (long) tier << Integer.SIZE | components.get(tier).labelOf(vertex);
    }

    /** A vertex of the nodes that hold a place, which lie in the tiers down to its road's depth. */
    int anchorOf(Location place) {
        return place.isVertex() ? place.vertex() : map.network().from(place.road());
    }

    int poiCount(long node) {
        return (int) poiCounts.getOrDefault(node, 0);
    }

    BorderDistances distances(int tier) {
        return distances.get(tier - 1);
    }

    /** Adds one to the count of every node that holds a POI. */
    void tally(int poi, LongMap counts) {
        Location place = map.network().normalised(map.pois().get(poi).location());
        for (int tier = 0; tier <= depthOf(place.road()); tier++) {
            long node = nodeOf(tier, anchorOf(place));
            counts.put(node, counts.getOrDefault(node, 0) + 1);
        }
    }

    private IntPredicate inside(int tier) {
        return road -> depthOf(road) >= tier;
    }

    private void countPois() {
        poiCounts = new LongMap();
        map.pois().indices().forEach(poi -> tally(poi, poiCounts));
    }
}
