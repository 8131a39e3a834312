package org.waylight.cli.route;

import java.io.PrintWriter;
import java.util.List;
import org.waylight.cli.parts.Flag;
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
        return new ShortestRouteHandler(context);
    }

    @Override
    public ReplyPrinter printer(PrintWriter out, RoadMap map) {
        return new RoutePrinter(out, map);
    }

    @Override
    public List<Flag> queryFlags() {
        return List.of(
                Flag.toggle("--streets", "For any route: add its streets and turns to the JSON."),
                Flag.of(
                        "--race",
                        Flag.Value.WORDS,
                        "ID",
                        "For route: also race these algorithms. A saved picture or film shows the race."),
                Flag.of(
                        "--contract",
                        Flag.Value.WHOLE_NUMBER,
                        "JUNCTIONS",
                        "For route: in place of the search, contract so many junctions round the start, step by "
                                + "step."));
    }
}
