package org.waylight.engine.nearest;

/** Hears the steps of building a KNN-Index, to show them. */
interface BuildLog {
    BuildLog SILENT = (step, from, to, lengthMm) -> {};

    /** In the order in which they come. */
    enum Step {
        ELIMINATE,
        SHORTCUT,
        REMOVE,
        PASS_UP,
        PASS_DOWN
    }

    void see(Step step, int fromVertex, int toVertex, long lengthMm);
}
