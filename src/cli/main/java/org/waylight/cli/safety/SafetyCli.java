package org.waylight.cli.safety;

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
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.search.Question;

/** The command line's part for the safest places. */
public final class SafetyCli implements QuestionCli {
    @Override
    public boolean serves(Question question) {
        return question.equals(SafestNearby.QUESTION);
    }

    @Override
    public QueryHandler handler(QueryContext context) {
        return new SafetyHandler(context);
    }

    @Override
    public ReplyPrinter printer(PrintWriter out, RoadMap map) {
        return new SafetyPrinter(out, map);
    }

    @Override
    public List<Flag> queryFlags() {
        return List.of(
                Flag.toggle("--compare", "For safest-nearby: also give the nearest places, to set beside the answer."),
                Flag.of(
                        "--trade-offs",
                        Value.TEXT,
                        "POI",
                        "For safest-nearby: also list every best trade-off of length and safety to a place."),
                Flag.of(
                        "--depart",
                        Value.TEXT,
                        "VALUE",
                        "For safest-nearby and safest-route: count only incidents of that part of the day."));
    }

    @Override
    public List<Inspection> inspections() {
        return List.of(
                Inspection.of("levels", SafetyInspections::levels),
                Inspection.of("walk", WalkInspection::run),
                new Inspection("cells", true, SafetyInspections::cells),
                Inspection.of("ct-tree", SafetyInspections::ctTree));
    }

    @Override
    public void addInfo(RoadMap map, AlignedTable table) {
        table.add(
                "Safety",
                Units.count(map.safety().levels(), "level") + ". "
                        + map.safety().description());
    }

    @Override
    public Optional<Experiment> experiment(Question question) {
        return Optional.of(setup -> new SafestExperiment(setup).run());
    }
}
