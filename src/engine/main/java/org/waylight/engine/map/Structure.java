package org.waylight.engine.map;

/** How a road lies in the landscape. */
public enum Structure {
    GROUND,
    BRIDGE,
    TUNNEL,

    /** A line round or across a square or a platform. It stands for a surface, and is not a way of its own. */
    SQUARE
}
