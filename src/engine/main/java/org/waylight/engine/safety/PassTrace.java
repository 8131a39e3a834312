package org.waylight.engine.safety;

import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.trace.Tracer;

/**
 * Writes the labels of a {@link LevelPass} through a route's corridor into the trace.
 *
 * @param level whose metres the pass counts; 0 if it counts something else
 */
record PassTrace(SearchEvents events, Tracer tracer, RouteGraph graph, int level) {
    /** The empty path at A. */
    Leg start() {
        return Tracer.spot(graph.location(graph.startNode()));
    }

    /** Traces a label that joins the queue, and returns its step. */
    int queued(int parentStep, Leg leg, long lengthMm, long cost, long leastCostLeft) {
        int step = events.queued(parentStep, leg, lengthMm);
        events.keyed(step, Units.metres(cost + leastCostLeft));
        if (level > 0) {
            tracer.worst(step, level, cost);
        }
        return step;
    }
}
