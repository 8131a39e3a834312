package org.waylight.engine.access;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.cells.CellRegions;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Units;

/**
 * Every road cut into pieces by its cost, in bands of a fifth of the limit. The map's colours, the histogram, the
 * headline and the isochrones are all made of these. Immutable.
 *
 * <p>Along a road the cost of each way to a place rises at a steady rate, so the band can change only where one of
 * those ways begins, or passes the edge of a band. The cuts are exact to a millimetre.
 */
public final class Bands {
    /** The bands from 0 up to this one, which is left out, lie within the limit. */
    public static final int WITHIN = 5;

    /** The band of all that is over twice the limit. */
    public static final int FAR = 2 * WITHIN;

    /** A road that may be used, but from which fewer than k places can be reached. */
    public static final int CUT_OFF = FAR + 1;

    /** A road that is below the lowest level. */
    public static final int TOO_RISKY = CUT_OFF + 1;

    public static final int COUNT = TOO_RISKY + 1;

    private final AccessField field;
    private final Network network;
    private final long limit;

    /** The pieces of a road are those from its entry up to the next road's. */
    private final int[] firstPiece;

    private int[] endsMm;
    private byte[] bands;
    private int pieceCount;

    // The cuts in the road that is being divided.
    private int[] cutsMm = new int[16];
    private int cutCount;

    /**
     * @param known bands of the same roads and limit, which are copied for the roads that have not changed; null for
     *     none
     */
    Bands(AccessField field, long limit, @Nullable Bands known) {
        this.field = field;
        this.limit = limit;
        network = field.map().network();
        firstPiece = new int[network.roadSlots() + 1];
        endsMm = new int[2 * firstPiece.length];
        bands = new byte[endsMm.length];
        BitSet stale = known == null ? null : field.roadsThatMayDiffer(known.field);
        AccessField.Approach cutter = (poi, arc, goalMm, beyond) -> cutAlong(arc, goalMm, beyond);
        for (int road = 0; road < network.roadSlots(); road++) {
            if (known != null && stale != null && !stale.get(road)) {
                int end = stale.nextSetBit(road) < 0 ? network.roadSlots() : stale.nextSetBit(road);
                copy(known, road, end);
                road = end - 1;
            } else if (network.exists(road)) {
                divide(road, cutter);
            }
            firstPiece[road + 1] = pieceCount;
        }
    }

    /** The band of a cost on a road that may be used. A cost on the edge of a band is still in it. */
    public int bandOf(long cost) {
        return cost == JunctionCosts.NO_WAY ? CUT_OFF : (int) Math.min(FAR, Math.max(0, cost * WITHIN - 1) / limit);
    }

    /** The greatest cost in a band below {@link #FAR}, in metres or seconds. */
    public double upperEdge(int band) {
        return (band + 1.0) * limit / WITHIN / 1000;
    }

    public int bandAt(int road, int offsetMm) {
        int piece = firstPiece[road];
        while (endsMm[piece] < offsetMm) {
            piece++;
        }
        return bands[piece];
    }

    /** The lowest band that any point of a road has. */
    public int lowestOn(int road) {
        int lowest = COUNT;
        for (int piece = firstPiece[road]; piece < firstPiece[road + 1]; piece++) {
            lowest = Math.min(lowest, bands[piece]);
        }
        return lowest;
    }

    /** Whether all of a road lies in one band. */
    public boolean isInOneBand(int road) {
        return firstPiece[road + 1] - firstPiece[road] == 1;
    }

    /** The band of a location. The very end of a risky road is a junction, from which a safe way may lead. */
    public int bandAt(Location place) {
        long cost = field.costAt(place);
        return cost == JunctionCosts.NO_WAY
                        && !place.isVertex()
                        && !field.costs().allows(place.road())
                ? TOO_RISKY
                : bandOf(cost);
    }

    /** The pieces of a road from its first junction on, each with its band as its cell. */
    public List<CellRegions.Piece> piecesOf(int road) {
        return IntStream.range(firstPiece[road], firstPiece[road + 1])
                .mapToObj(piece ->
                        new CellRegions.Piece(new Leg(road, startMm(road, piece), endsMm[piece]), bands[piece]))
                .toList();
    }

    /** The metres that some roads have in each band. */
    double[] lengthsOf(BitSet roads) {
        long[] sumsMm = new long[COUNT];
        for (int road = roads.nextSetBit(0); road >= 0; road = roads.nextSetBit(road + 1)) {
            for (int piece = firstPiece[road], fromMm = 0; piece < firstPiece[road + 1]; fromMm = endsMm[piece++]) {
                sumsMm[bands[piece]] += endsMm[piece] - fromMm;
            }
        }
        return Arrays.stream(sumsMm).mapToDouble(Units::metres).toArray();
    }

    private int startMm(int road, int piece) {
        return piece == firstPiece[road] ? 0 : endsMm[piece - 1];
    }

    /** Takes over the pieces of the roads from one up to another, which is left out. */
    private void copy(Bands known, int firstRoad, int endRoad) {
        int from = known.firstPiece[firstRoad];
        int count = known.firstPiece[endRoad] - from;
        makeRoom(count);
        System.arraycopy(known.endsMm, from, endsMm, pieceCount, count);
        System.arraycopy(known.bands, from, bands, pieceCount, count);
        for (int road = firstRoad; road < endRoad; road++) {
            firstPiece[road] = known.firstPiece[road] - from + pieceCount;
        }
        pieceCount += count;
    }

    private void makeRoom(int more) {
        if (pieceCount + more > endsMm.length) {
            endsMm = Arrays.copyOf(endsMm, 2 * (pieceCount + more));
            bands = Arrays.copyOf(bands, endsMm.length);
        }
    }

    /** Most roads lie wholly in one band, which their ends tell. */
    private void divide(int road, AccessField.Approach cutter) {
        int lowest = bandOf(field.leastOn(road));
        if (!field.costs().allows(road)) {
            addPiece(road, network.lengthMm(road), TOO_RISKY);
        } else if (lowest == bandOf(field.mostOn(road))) {
            addPiece(road, network.lengthMm(road), lowest);
        } else {
            cutCount = 0;
            addCut(network.lengthMm(road));
            field.forEachApproach(road, cutter);
            addPieces(road);
        }
    }

    /** Goes back from a way's goal, and cuts wherever the way's cost passes the edge of a band. */
    private void cutAlong(int arc, int goalMm, long beyond) {
        int lengthMm = network.lengthMm(Adjacency.roadOf(arc));
        if (goalMm > 0 && goalMm < lengthMm) {
            addCut(goalMm);
        }
        double mmPerCost = (double) lengthMm / field.costs().cost(arc, lengthMm);
        for (int band = bandOf(beyond); band < FAR; band++) {
            double backMm = Math.rint(((band + 1.0) * limit / WITHIN - beyond) * mmPerCost);
            double cutMm = Adjacency.isBackward(arc) ? goalMm + backMm : goalMm - backMm;
            if (cutMm < 0 || cutMm > lengthMm) {
                break;
            }
            addCut((int) cutMm);
        }
    }

    private void addCut(int offsetMm) {
        if (cutCount == cutsMm.length) {
            cutsMm = Arrays.copyOf(cutsMm, 2 * cutCount);
        }
        cutsMm[cutCount++] = offsetMm;
    }

    private void addPieces(int road) {
        Arrays.sort(cutsMm, 0, cutCount);
        int fromMm = 0;
        for (int cut = 0; cut < cutCount; cut++) {
            int toMm = cutsMm[cut];
            if (toMm > fromMm) {
                addPiece(road, toMm, bandOf(field.costAt(road, (fromMm + toMm) >>> 1)));
                fromMm = toMm;
            }
        }
    }

    private void addPiece(int road, int toMm, int band) {
        if (pieceCount == firstPiece[road] || bands[pieceCount - 1] != band) {
            makeRoom(1);
            bands[pieceCount++] = (byte) band;
        }
        endsMm[pieceCount - 1] = toMm;
    }
}
