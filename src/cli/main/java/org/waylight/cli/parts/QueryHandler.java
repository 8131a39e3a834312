package org.waylight.cli.parts;

import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Query;

/**
 * Handles one {@code query} request for a question. This class suits any question. A subclass reads its own keys in its
 * constructor, so that a wrong one is refused before anything runs.
 */
public class QueryHandler {
    protected final QueryContext context;

    public QueryHandler(QueryContext context) {
        this.context = context;
    }

    /** The map to search. */
    public RoadMap map() {
        return context.map();
    }

    /** The query to run. It is spared the work of finding paths that nobody will see. */
    public Query query() {
        return context.withPaths() || context.savesFiles()
                ? context.query()
                : context.query().withoutPaths();
    }

    /** Puts the answer into the reply. By default that is all that the question's {@link AnswerKind} knows of it. */
    public void reply(Answer answer, Reply reply) {
        AnswerKind<?> kind = answer.question().answerKind();
        reply.json().put("found", kind.read(answer).isPresent()).put("description", kind.descriptionOf(answer));
        context.json().results(answer.results(), reply.json().putArray("results"));
        context.json().figures(kind.figuresOf(answer), reply.json().putArray("figures"));
    }
}
