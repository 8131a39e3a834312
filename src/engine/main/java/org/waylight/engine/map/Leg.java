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

    /** All of a road of some length, in the direction of an arc. */
    public static Leg whole(int arc, int lengthMm) {
        int tailMm = Adjacency.isBackward(arc) ? lengthMm : 0;
        return new Leg(Adjacency.roadOf(arc), tailMm, lengthMm - tailMm);
    }
}
