package org.waylight.app.model;

import java.util.function.Function;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.render.trace.Replay;

/** Makes the replay that the window shows for the form. It runs on the thread of the searches. */
@FunctionalInterface
public interface Recorder {
    /** Runs the query that was asked. */
    Recorder PLAIN = (solver, map, asked, byAlgorithm) -> Replay.record(solver, map, asked);

    /** Runs the query, or others in its place. The last argument gives the form's query for any algorithm. */
    Replay record(Solver solver, RoadMap map, Query asked, Function<Algorithm, Query> byAlgorithm);
}
