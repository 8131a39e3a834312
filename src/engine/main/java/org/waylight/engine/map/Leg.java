package org.waylight.engine.map;

/** A stretch of one road, walked from one offset to another. */
public record Leg(int road, int fromMm, int toMm) {
    public Leg reversed() {
        return new Leg(road, toMm, fromMm);
    }

    public int lengthMm() {
        return Math.abs(toMm - fromMm);
    }
}
