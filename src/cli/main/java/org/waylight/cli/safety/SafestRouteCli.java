package org.waylight.cli.safety;

import java.io.PrintWriter;
import java.util.List;
import org.waylight.cli.parts.Flag;
import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.QueryHandler;
import org.waylight.cli.parts.QuestionCli;
import org.waylight.cli.parts.ReplyPrinter;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.safety.SafestRoute;
import org.waylight.engine.search.Question;

/** The command line's part for the safest route. */
public final class SafestRouteCli implements QuestionCli {
    @Override
    public boolean serves(Question question) {
        return question.equals(SafestRoute.QUESTION);
    }

    @Override
    public QueryHandler handler(QueryContext context) {
        return new SafestRouteHandler(context);
    }

    @Override
    public ReplyPrinter printer(PrintWriter out, RoadMap map) {
        return new SafestRoutePrinter(out, map);
    }

    @Override
    public List<Flag> queryFlags() {
        return List.of(
                Flag.toggle("--options", "For safest-route: also give the shortest route and the best bargain."),
                Flag.toggle("--chart", "For safest-route: also list the trade-offs of length and safety."));
    }
}
