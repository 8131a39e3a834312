package org.waylight.cli.nearest;

import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.QueryHandler;
import org.waylight.cli.parts.Reply;
import org.waylight.engine.search.Answer;

/** Replies with the ranked places and nothing else. */
final class NearestHandler extends QueryHandler {

    NearestHandler(QueryContext context) {
        super(context);
    }

    @Override
    public void reply(Answer answer, Reply reply) {
        context.json().results(answer.results(), reply.json().putArray("results"));
    }
}
