package org.waylight.cli.zones;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.waylight.cli.experiment.Experiment;
import org.waylight.cli.parts.AlignedTable;
import org.waylight.cli.parts.Flag;
import org.waylight.cli.parts.Flag.Value;
import org.waylight.cli.parts.Inspection;
import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.QueryHandler;
import org.waylight.cli.parts.QuestionCli;
import org.waylight.cli.parts.ReplyPrinter;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Question;
import org.waylight.engine.zones.Zones;

/** The command line's part for routes via zones, on roads and across open ground. */
public final class ZoneCli implements QuestionCli {
    @Override
    public boolean serves(Question question) {
        return question.equals(Zones.ROUTE) || question.equals(Zones.CROSSING);
    }

    @Override
    public QueryHandler handler(QueryContext context) {
        return new ZoneHandler(context);
    }

    @Override
    public ReplyPrinter printer(PrintWriter out, RoadMap map) {
        return new ZonePrinter(out, map);
    }

    @Override
    public List<Flag> queryFlags() {
        return List.of(
                Flag.toggle("--compare", "For a route via zones: also give the shortest route."),
                Flag.toggle("--alphas", "For a route via zones: also say at which alphas it changes."));
    }

    @Override
    public List<Flag> mapFlags() {
        return List.of(
                Flag.of("--count", Value.WHOLE_NUMBER, "N", "For open-ground: how many zones."),
                Flag.of("--coverage", Value.NUMBER, "SHARE", "For open-ground: the zones' area, from 0 to 1."),
                Flag.of("--spread", Value.TEXT, "HOW", "For open-ground: uniform, gaussian or zipfian."),
                Flag.of(
                        "--polygons",
                        Value.NUMBER,
                        "SHARE",
                        "For open-ground: the zones that are polygons, from 0 to 1."));
    }

    @Override
    public List<Inspection> inspections() {
        return List.of(Inspection.of("zone-graph", ZoneInspections::zoneGraph));
    }

    @Override
    public void addInfo(RoadMap map, AlignedTable table) {
        table.add("Zones", Units.number(map.zones().size()));
    }

    @Override
    public Optional<Experiment> experiment(Question question) {
        return Optional.of(
                question.equals(Zones.ROUTE)
                        ? setup -> new ZoneRouteExperiment(setup).run()
                        : setup -> new ZoneCrossingExperiment(setup).run());
    }
}
