package org.waylight.cli.traffic;

import java.io.PrintWriter;
import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.QueryHandler;
import org.waylight.cli.parts.QuestionCli;
import org.waylight.cli.parts.ReplyPrinter;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Question;
import org.waylight.engine.traffic.FastestRoute;

/** The command line's part for the fastest route. It shares the flag {@code --day} with {@link TrafficCli}. */
public final class FastestRouteCli implements QuestionCli {
    @Override
    public boolean serves(Question question) {
        return question.equals(FastestRoute.QUESTION);
    }

    @Override
    public QueryHandler handler(QueryContext context) {
        return new FastestRouteHandler(context);
    }

    @Override
    public ReplyPrinter printer(PrintWriter out, RoadMap map) {
        return new FastestRoutePrinter(out, map);
    }
}
