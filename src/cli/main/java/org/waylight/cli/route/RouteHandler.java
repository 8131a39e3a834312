package org.waylight.cli.route;

import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.QueryHandler;
import org.waylight.cli.parts.Reply;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Answer;
import org.waylight.formats.io.Json;

/** Replies with {@code found} and, if there is a route, with its {@code length} and {@code path}. */
final class RouteHandler extends QueryHandler {
    RouteHandler(QueryContext context) {
        super(context);
    }

    @Override
    public void reply(Answer answer, Reply reply) {
        reply.json().put("found", Route.of(answer).isPresent());
        Route.of(answer).ifPresent(route -> {
            reply.json().set("length", Json.metres(route.lengthMm()));
            context.json().path(route.path(), reply.json());
        });
    }
}
