package org.waylight.engine.search;

/** Prices each move at its length in millimetres; see {@link Weighting#length}. */
record LengthWeighting(long typicalWeight) implements Weighting {
    @Override
    public long weight(int arc, int lengthMm, long costSoFar) {
        return lengthMm;
    }
}
