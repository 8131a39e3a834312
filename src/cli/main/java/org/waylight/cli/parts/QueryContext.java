package org.waylight.cli.parts;

import java.util.function.Consumer;
import java.util.function.Function;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.Fields;

/**
 * What a {@link QueryHandler} is given.
 *
 * @param request the whole request, from which the handler reads its own keys
 * @param query what the keys that all questions share stand for
 * @param withPaths false if the request asks to leave the paths out of the reply
 * @param savesFiles whether files are to be written, which need the paths all the same
 * @param scoredFor gives the open map as it is scored for a part of the day, the same instance each time
 * @param warn adds a warning to the reply
 */
public record QueryContext(
        OpenedMap opened,
        Fields request,
        Query query,
        boolean withPaths,
        boolean savesFiles,
        Solver solver,
        Function<Scoring.Hours, RoadMap> scoredFor,
        Consumer<String> warn) {
    public RoadMap map() {
        return opened.map();
    }

    /** Writes results and paths as this request asks for them. */
    public AnswerJson json() {
        return new AnswerJson(map(), query.question(), withPaths);
    }
}
