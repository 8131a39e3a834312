package org.waylight.cli.route;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.waylight.cli.parts.AnswerJson;
import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.QueryHandler;
import org.waylight.cli.parts.Reply;
import org.waylight.engine.route.Route;
import org.waylight.engine.route.RouteAlgorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.formats.io.Words;
import org.waylight.formats.route.RouteFormats;
import org.waylight.render.route.Street;

/**
 * Replies for any question whose answer is a route: with {@code found} and {@code exact}, and if there is a route, with
 * its measures and its {@code path}. It handles the key {@code streets}.
 */
public class RouteHandler extends QueryHandler {
    private final RouteFormats formats;
    private final boolean withStreets;

    public RouteHandler(QueryContext context, RouteFormats formats) {
        super(context);
        this.formats = formats;
        withStreets = context.request().flag("streets", false);
    }

    @Override
    public Query query() {
        return withStreets ? context.query() : super.query();
    }

    @Override
    public void reply(Answer answer, Reply reply) {
        reply.json().put("found", Route.of(answer).isPresent()).put("exact", RouteAlgorithm.isExact(answer.query()));
        Route.of(answer).ifPresent(route -> put(route, reply.json()));
    }

    /** Writes a route as this request asks for it. */
    protected final ObjectNode put(Route route, ObjectNode into) {
        into.setAll(formats.measures(map(), route));
        context.json().path(route.path(), into);
        if (withStreets) {
            ArrayNode rows = into.putArray("streets");
            Street.along(map().network(), route.path()).forEach(street -> rows.addObject()
                    .put("turn", Words.of(street.turn()))
                    .put("name", street.name())
                    .set("length", AnswerJson.metres(street.metres())));
        }
        return into;
    }
}
