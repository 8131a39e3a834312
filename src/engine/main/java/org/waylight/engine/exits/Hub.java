package org.waylight.engine.exits;

import java.util.Arrays;

/**
 * A place whose distances to everything within r are known. A result p is in range of a point z if dist(z, hub) +
 * dist(hub, p) ≤ r, and the hub then <i>vouches</i> for p at z. With the client as the hub this is lemma 6 of Yung, Yiu
 * and Lo.
 */
final class Hub {
    private final BoundedDijkstra distances;
    private final long rangeMm;

    /** The results, as sorted labels of {@link NearestPoiLabels}. */
    private final long[] labels;

    /** The distance to each result, by its index among the POIs. */
    private final long[] resultMm;

    /** How far a result may be from the hub, for it to vouch for that on the interval that it was last aimed at. */
    private long spareMm;

    /** The search must have grown to the range. */
    Hub(TwoWayRoads roads, BoundedDijkstra distances, int[] all, long rangeMm) {
        this.distances = distances;
        this.rangeMm = rangeMm;
        resultMm = new long[roads.pois.slots()];
        labels = new long[all.length];
        for (int i = 0; i < all.length; i++) {
            long distanceMm = distances.distanceMm(roads.pois.get(all[i]).location());
            resultMm[all[i]] = distanceMm;
            labels[i] = NearestPoiLabels.label(distanceMm, all[i]);
        }
        Arrays.sort(labels);
    }

    /** A result by its place in the order of distance from the hub, in which the furthest is 0. */
    int result(int index) {
        return NearestPoiLabels.poiOf(labels[labels.length - 1 - index]);
    }

    /** Makes the methods below speak of one interval of a road. */
    void aimAt(int road, IntervalSet interval) {
        spareMm = rangeMm - distances.maxDistanceMm(road, interval.first(0), interval.last(0));
    }

    boolean vouchesFor(int result) {
        return resultMm[result] <= spareMm;
    }

    /** For how many results it does not vouch. They are the first in its order. */
    int doubts() {
        int found = Arrays.binarySearch(labels, NearestPoiLabels.label(Math.max(-1, spareMm) + 1, 0));
        return labels.length - (found < 0 ? ~found : found);
    }
}
