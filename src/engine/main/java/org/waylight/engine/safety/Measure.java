package org.waylight.engine.safety;

/** What makes one path better than another. */
public enum Measure {
    /** Fewer metres on level 1; if equal, fewer on level 2; and so on. */
    EXPOSURE,
    /** A higher worst level. */
    MINIMUM,
    /** A higher product of level / levels over the roads, each to the power of the share used. */
    PRODUCT,
    /** Shorter, whatever the levels. Queries do not offer it; Voronoi cells do. */
    DISTANCE;

    /** A measure that adds up along a path, and agrees with this one wherever this one sees a difference. */
    Measure additive() {
        return this == MINIMUM ? EXPOSURE : this;
    }
}
