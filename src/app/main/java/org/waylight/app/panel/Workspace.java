package org.waylight.app.panel;

/** One arrangement of the window. All three show the same map, query and timeline. */
public enum Workspace {
    /** For an answer about a city. */
    EXPLORE,
    /** For lessons, and for watching how an algorithm or an index works. */
    LEARN,
    /** For stepping through a run. */
    DEBUG
}
