package org.waylight.engine.safety;

/** The definition of the path safety score: what makes one path safer than another (sections 3.1 and 3.3). */
public enum Measure {
    /** Fewer metres on level 1; if equal, fewer on level 2; and so on. */
    EXPOSURE,
    /** A higher worst level. */
    MINIMUM,
    /** A higher product of level / levels over the roads, each to the power of the share used. */
    PRODUCT,
    /** Shorter, whatever the levels. Queries do not offer it; Voronoi cells do. */
    DISTANCE;

    /**
     * A measure that adds up along a path, as shortcuts need. Exposure stands in for the minimum, since it orders paths
     * the same way and only breaks its ties.
     */
    Measure additive() {
        return this == MINIMUM ? EXPOSURE : this;
    }
}
