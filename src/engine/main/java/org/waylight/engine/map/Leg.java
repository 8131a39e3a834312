package org.waylight.engine.map;

/** A stretch of one road, travelled from one offset to another. Offsets count from the road's {@code from} end. */
public record Leg(int road, int fromMm, int toMm) {
    public Leg reversed() {
        return new Leg(road, toMm, fromMm);
    }

    /** The {@link Adjacency arc} that it follows. */
    public int arc() {
        return toMm < fromMm ? Adjacency.backwardArc(road) : Adjacency.forwardArc(road);
    }

    public int lengthMm() {
        return Math.abs(toMm - fromMm);
    }
}
