package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Search;

/**
 * The nodes of a map's {@link CtTree} with their sizes, for display. Components with no road are left out. Immutable.
 */
public final class CtTreeComponents {
    public static final int NONE = -1;

    /** About so many components beside the longest can be told apart at a glance. */
    private static final int SIZEABLE_COMPONENTS = 7;

    /**
     * A connected component of the roads of some level and up.
     *
     * @param tier its depth in the tree, from 0
     * @param rank its place among the tier's components, ordered by length of road, the longest first
     * @param parent the rank of the component that contains it in the tier above, or {@link #NONE}
     */
    public record Component(int tier, int rank, int parent, int roads, long lengthMm, int pois, Bounds bounds) {}

    private static final class Tally {
        final List<Integer> roads = new ArrayList<>();
        long lengthMm;
        int pois;
        Bounds bounds = Bounds.EMPTY;
    }

    private final RoadMap map;
    private final int height;
    private final List<List<Component>> tiers = new ArrayList<>();
    private final int[][] rankOfRoad;

    /** The height is cut to what the map's levels allow. */
    public CtTreeComponents(RoadMap map, int wantedHeight) {
        this.map = map;
        height = CtTree.heightFor(map, wantedHeight);
        rankOfRoad = new int[height + 1][map.network().roadSlots()];
        for (int tier = 0; tier <= height; tier++) {
            Search.stopIfCancelled();
            Arrays.fill(rankOfRoad[tier], NONE);
            List<Component> components = new ArrayList<>();
            for (Tally tally : tally(lowestLevel(tier))) {
                for (int road : tally.roads) {
                    rankOfRoad[tier][road] = components.size();
                }
                int parent = tier == 0 ? NONE : rankOfRoad[tier - 1][tally.roads.get(0)];
                components.add(new Component(
                        tier, components.size(), parent, tally.roads.size(), tally.lengthMm, tally.pois, tally.bounds));
            }
            tiers.add(List.copyOf(components));
        }
    }

    public RoadMap map() {
        return map;
    }

    public int height() {
        return height;
    }

    public int lowestLevel(int tier) {
        return CtTree.floorOf(tier, height, map.safety().levels()) + 1;
    }

    public List<Component> tier(int tier) {
        return tiers.get(tier);
    }

    /**
     * The tier that best shows how the roads fall apart into islands. It has the most road in the few components after
     * its longest, weighted by the share of its road that lies outside the longest. Of equals it is the deepest.
     */
    public int mostDividedTier() {
        int best = 0;
        double bestScore = 0;
        for (int tier = 0; tier <= height; tier++) {
            long[] lengths = tier(tier).stream().mapToLong(Component::lengthMm).toArray();
            if (lengths.length > 0) {
                double score = Arrays.stream(lengths)
                                .skip(1)
                                .limit(SIZEABLE_COMPONENTS)
                                .sum()
                        * (1 - (double) lengths[0] / Arrays.stream(lengths).sum());
                if (score >= bestScore) {
                    best = tier;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    public List<Component> childrenOf(Component parent) {
        return parent.tier == height
                ? List.of()
                : tier(parent.tier + 1).stream()
                        .filter(component -> component.parent == parent.rank)
                        .toList();
    }

    /** The rank of the road's component in a tier, or {@link #NONE} if the road is not safe enough for that tier. */
    public int rankAt(int tier, int road) {
        return road < rankOfRoad[tier].length ? rankOfRoad[tier][road] : NONE;
    }

    private List<Tally> tally(int lowestLevel) {
        Network network = map.network();
        ConnectedComponents components = new ConnectedComponents(map, lowestLevel - 1);
        Map<Integer, Tally> byLabel = new LinkedHashMap<>();
        network.roads().filter(road -> map.safety().level(road) >= lowestLevel).forEach(road -> {
            Tally tally = byLabel.computeIfAbsent(components.labelOf(network.from(road)), label -> new Tally());
            tally.roads.add(road);
            tally.lengthMm += network.lengthMm(road);
            tally.bounds = tally.bounds
                    .with(network.junctions().point(network.from(road)))
                    .with(network.junctions().point(network.to(road)));
        });
        for (Poi poi : map.pois().list()) {
            Location place = network.normalised(poi.location());
            Tally tally =
                    byLabel.get(components.labelOf(place.isVertex() ? place.vertex() : network.from(place.road())));
            if (tally != null && (place.isVertex() || map.safety().level(place.road()) >= lowestLevel)) {
                tally.pois++;
            }
        }
        return byLabel.values().stream()
                .sorted(Comparator.comparingLong(tally -> -tally.lengthMm))
                .toList();
    }
}
