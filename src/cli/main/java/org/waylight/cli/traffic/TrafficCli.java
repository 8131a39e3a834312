package org.waylight.cli.traffic;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.waylight.cli.experiment.Experiment;
import org.waylight.cli.parts.AlignedTable;
import org.waylight.cli.parts.Flag;
import org.waylight.cli.parts.Inspection;
import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.QueryHandler;
import org.waylight.cli.parts.QuestionCli;
import org.waylight.cli.parts.ReplyPrinter;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Question;
import org.waylight.engine.traffic.Fastest;
import org.waylight.engine.traffic.Traffic;

/** The command line's part for the fastest places at a time of day. */
public final class TrafficCli implements QuestionCli {
    @Override
    public boolean serves(Question question) {
        return question.equals(Fastest.QUESTION);
    }

    @Override
    public QueryHandler handler(QueryContext context) {
        return new TrafficHandler(context);
    }

    @Override
    public ReplyPrinter printer(PrintWriter out, RoadMap map) {
        return new TrafficPrinter(out, map);
    }

    @Override
    public List<Flag> queryFlags() {
        return List.of(
                Flag.toggle(
                        "--day",
                        "For fastest-nearby: also say which place is soonest reached at each time of day. For "
                                + "fastest-route: give the trip's time through the day, and when the route changes."),
                Flag.toggle(
                        "--isochrones", "For fastest-nearby: add bands of equal time to a picture and to the JSON."));
    }

    @Override
    public List<Inspection> inspections() {
        return List.of(
                Inspection.of("traffic", TrafficInspections::travelTimes),
                Inspection.of("bounds", TrafficInspections::bounds));
    }

    @Override
    public void addInfo(RoadMap map, AlignedTable table) {
        table.add("Traffic", Traffic.description(map));
    }

    @Override
    public Optional<Experiment> experiment(Question question) {
        return Optional.of(setup -> new FastestExperiment(setup).run());
    }
}
