package org.waylight.engine.safety;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapDiff;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.LongMap;
import org.waylight.engine.search.MapIndex;
import org.waylight.engine.search.Search;

/**
 * The connected component tree (section 5.1), stored by <i>tier</i>. Tier 0 has every road, and each deeper tier drops
 * the least safe roads that were left. A node of the tree is a connected component of one tier, and its parent is the
 * component that contains it in the tier above.
 *
 * <p>Every road that leaves a component is less safe than every road inside it, which is what {@link CtTreeSearch}
 * relies on. Each node knows its number of POIs, and each tier its {@link BorderDistances}. For height h it takes O(h m
 * log m) to build and O(h n) space. After a small edit it is repaired in place (section 5.3).
 */
final class CtTree implements MapIndex {
    private final int height;
    private final int levels;
    private final int[] depthOfLevel;
    private final List<ConnectedComponents> components;

    /** For tiers 1 and deeper. Tier 0 has no border vertices, since no road leads out of it. */
    private final List<BorderDistances> distances;

    private RoadMap map;
    private LongMap poiCounts = new LongMap();

    /** Is asked for the observer of each search of the build, just before that search runs. */
    interface Observers {
        Observers SILENT = new Observers() {};

        default ConnectedComponents.Observer ofComponents(int tier) {
            return ConnectedComponents.Observer.SILENT;
        }

        default BestSources.Observer ofDistances(int tier, BorderDistances.Sources sources) {
            return BestSources.Observer.SILENT;
        }
    }

    CtTree(RoadMap map, int height) {
        this(map, height, Observers.SILENT);
    }

    CtTree(RoadMap map, int height, Observers observers) {
        this.map = map;
        this.height = height;
        levels = map.safety().levels();
        depthOfLevel = IntStream.rangeClosed(0, levels)
                .map(level -> (int) IntStream.rangeClosed(1, height)
                        .filter(tier -> floorOf(tier) < level)
                        .count())
                .toArray();
        components = IntStream.rangeClosed(0, height)
                .mapToObj(tier -> new ConnectedComponents(map, floorOf(tier), observers.ofComponents(tier)))
                .toList();
        distances = IntStream.rangeClosed(1, height)
                .mapToObj(
                        tier -> new BorderDistances(map, inside(tier), sources -> observers.ofDistances(tier, sources)))
                .toList();
        countPois();
    }

    static CtTree of(Search search, int height) {
        return search.index(CtTree.class, height, () -> new CtTree(search.map(), height));
    }

    /** Caps a height at the number of levels less one, the most that a tree can have. */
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

    /** A tier holds the roads above this level. A tree of less than full height shares the levels out evenly. */
    static int floorOf(int tier, int height, int levels) {
        return tier * levels / (height + 1);
    }

    int floorOf(int tier) {
        return floorOf(tier, height, levels);
    }

    /** The deepest tier that has a road. A negative index stands for a junction, which is in every tier. */
    int depthOf(int road) {
        return road < 0 ? height : depthOfLevel[map.safety().level(road)];
    }

    /** An id for the component of a tier that contains a vertex. */
    long nodeOf(int tier, int vertex) {
        return (long) tier << Integer.SIZE | components.get(tier).labelOf(vertex);
    }

    /** A vertex that is in the same components as a location, in the tiers down to the depth of the location's road. */
    int anchorOf(Location place) {
        return place.isVertex() ? place.vertex() : map.network().from(place.road());
    }

    int poiCount(long node) {
        return (int) poiCounts.getOrDefault(node, 0);
    }

    BorderDistances distances(int tier) {
        return distances.get(tier - 1);
    }

    /** Adds one to the count of every node that contains a POI. */
    void tally(int poi, LongMap counts) {
        Location place = map.network().normalised(map.pois().get(poi).location());
        for (int tier = 0; tier <= depthOf(place.road()); tier++) {
            long node = nodeOf(tier, anchorOf(place));
            counts.put(node, counts.getOrDefault(node, 0) + 1);
        }
    }

    long bytes() {
        return components.stream().mapToLong(ConnectedComponents::bytes).sum()
                + distances.stream().mapToLong(BorderDistances::bytes).sum();
    }

    private IntPredicate inside(int tier) {
        return road -> depthOf(road) >= tier;
    }

    private void countPois() {
        poiCounts = new LongMap();
        map.pois().indices().forEach(poi -> tally(poi, poiCounts));
    }
}
