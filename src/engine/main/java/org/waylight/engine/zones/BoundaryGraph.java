package org.waylight.engine.zones;

import java.util.Arrays;
import java.util.List;
import org.waylight.engine.map.Point;

/**
 * The complete graph on some sample points of the zones' borders, for one round of {@link BoundarySearch}.
 *
 * <p>An edge that keeps inside one zone is priced at that zone's alpha, and any other at its length. Neither is less
 * than its true cost, so no line costs more than its path in this graph. The edges are not stored. The samples are kept
 * in <i>blocks</i> of neighbours on one border, so that a {@link SampleSearch} can rule out many edges with one test.
 */
final class BoundaryGraph {
    /** The numbers of the two samples that are the query's ends. */
    static final int START = 0;

    static final int END = 1;

    private static final int BLOCK_SIZE = 16;

    /**
     * A point of a zone's border. Zones are named by their place among the {@link CandidateZones}.
     *
     * @param owner the zone on whose border it lies; -1 for an end of the query
     * @param spacing about how far it is from its neighbours on that border
     * @param holders all the zones that contain it
     */
    @SuppressWarnings("ArrayRecordComponent") // samples are never compared
    record Sample(ZoneShape.Spot spot, int owner, double spacing, int[] holders) {
        Point point() {
            return spot.point();
        }
    }

    final List<Sample> samples;
    final CandidateZones candidates;
    final double[] xs;
    final double[] ys;

    /** For each zone, the samples that it contains. */
    final int[][] members;

    final int[] blockOf;

    /** The first sample of each block, and then the number of samples. */
    final int[] blockStarts;

    // A circle round the samples of each block.
    final double[] blockXs;
    final double[] blockYs;
    final double[] blockRadii;

    /** The first two samples must be the start and the end. The others follow border by border. */
    BoundaryGraph(CandidateZones candidates, List<Sample> samples) {
        this.candidates = candidates;
        this.samples = samples;
        xs = new double[samples.size()];
        ys = new double[samples.size()];
        blockOf = new int[samples.size()];
        int[] starts = new int[samples.size() + 1];
        int blocks = 0;
        for (int i = 0; i < xs.length; i++) {
            xs[i] = samples.get(i).point().x();
            ys[i] = samples.get(i).point().y();
            if (i <= END || samples.get(i).owner != samples.get(i - 1).owner || i - starts[blocks - 1] == BLOCK_SIZE) {
                starts[blocks++] = i;
            }
            blockOf[i] = blocks - 1;
        }
        starts[blocks] = xs.length;
        blockStarts = Arrays.copyOf(starts, blocks + 1);
        blockXs = new double[blocks];
        blockYs = new double[blocks];
        blockRadii = new double[blocks];
        for (int block = 0; block < blocks; block++) {
            enclose(block);
        }
        members = membersOfZones();
    }

    /** For each sample, a lower bound on its cost to the end. As a heuristic it is consistent. */
    double[] boundsToEnd() {
        double[] bounds = new double[xs.length];
        for (int i = END + 1; i < bounds.length; i++) {
            bounds[i] = candidates.lowerBoundToEnd(samples.get(i).point(), samples.get(i).owner);
        }
        return bounds;
    }

    double widestSpacing() {
        double widest = 0;
        for (Sample sample : samples) {
            widest = Math.max(widest, sample.spacing);
        }
        return widest;
    }

    LineOptimiser.Corner corner(int number) {
        Sample sample = samples.get(number);
        return new LineOptimiser.Corner(sample.point(), number <= END ? null : candidates.shapes.get(sample.owner));
    }

    private void enclose(int block) {
        int first = blockStarts[block];
        int end = blockStarts[block + 1];
        for (int i = first; i < end; i++) {
            blockXs[block] += xs[i] / (end - first);
            blockYs[block] += ys[i] / (end - first);
        }
        Point centre = new Point(blockXs[block], blockYs[block]);
        for (int i = first; i < end; i++) {
            blockRadii[block] =
                    Math.max(blockRadii[block], samples.get(i).point().distanceTo(centre));
        }
    }

    private int[][] membersOfZones() {
        int[] counts = new int[candidates.shapes.size()];
        for (Sample sample : samples) {
            for (int zone : sample.holders) {
                counts[zone]++;
            }
        }
        int[][] lists = new int[counts.length][];
        Arrays.setAll(lists, zone -> new int[counts[zone]]);
        for (int i = 0; i < xs.length; i++) {
            for (int zone : samples.get(i).holders) {
                lists[zone][--counts[zone]] = i;
            }
        }
        return lists;
    }
}
