package org.waylight.engine.nearest;

import org.waylight.engine.search.PseudoCode;

/** Is told each step of building an index over an elimination order, so that {@link TreeIndexBuild} can trace it. */
interface BuildObserver {
    BuildObserver SILENT = (step, from, to, lengthMm) -> {};

    /** The kinds of step, which also name the lines of the build's pseudo-code. */
    enum Step implements PseudoCode.Name {
        ELIMINATE,
        SHORTCUT,
        REMOVE,
        PASS_UP,
        PASS_DOWN,
        MEASURE,
        LIST
    }

    void onStep(Step step, int fromVertex, int toVertex, long lengthMm);
}
