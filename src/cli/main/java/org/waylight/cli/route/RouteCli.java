package org.waylight.cli.route;

import java.io.PrintWriter;
import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.QueryHandler;
import org.waylight.cli.parts.QuestionCli;
import org.waylight.cli.parts.ReplyPrinter;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.route.ShortestRoute;
import org.waylight.engine.search.Question;

/** The command line's part for the shortest route. */
public final class RouteCli implements QuestionCli {
    @Override
    public boolean serves(Question question) {
        return question.equals(ShortestRoute.QUESTION);
    }

    @Override
    public QueryHandler handler(QueryContext context) {
        return new RouteHandler(context);
    }

    @Override
    public ReplyPrinter printer(PrintWriter out, RoadMap map) {
        return new RoutePrinter(out, map);
    }
}
