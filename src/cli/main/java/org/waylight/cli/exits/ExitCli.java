package org.waylight.cli.exits;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.cli.experiment.Experiment;
import org.waylight.cli.parts.Flag;
import org.waylight.cli.parts.Flag.Value;
import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.QueryHandler;
import org.waylight.cli.parts.QuestionCli;
import org.waylight.cli.parts.ReplyPrinter;
import org.waylight.engine.exits.Exits;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Question;
import org.waylight.formats.exits.TripKeys;

/** The command line's part for safe exits, and for the trips on which a moving client uses them. */
public final class ExitCli implements QuestionCli {
    @Override
    public boolean serves(Question question) {
        return question.equals(Exits.QUESTION);
    }

    @Override
    public QueryHandler handler(QueryContext context) {
        return new ExitHandler(context);
    }

    @Override
    public ReplyPrinter printer(PrintWriter out, RoadMap map) {
        return new ExitPrinter(out, map);
    }

    @Override
    public List<Flag> queryFlags() {
        return Stream.of(
                        Flag.of(
                                "--via",
                                Value.PLACES,
                                "PLACE",
                                "For safe-exits: drive from the start to this stop; may be repeated."),
                        Flag.of("--gpx", Value.TEXT, "FILE", "For safe-exits: drive along this track, with no --from."),
                        Flag.of(
                                "--seconds",
                                Value.NUMBER,
                                "N",
                                "For safe-exits: drive at random, from --seed, for so long."),
                        Flag.of("--speed", Value.NUMBER, "KMH", "Of a trip (default 50, or the track's own)."),
                        Flag.of(
                                "--poll",
                                Value.NUMBER,
                                "SECONDS",
                                "How often the slower of the two polling clients asks (default 15)."))
                .map(flag -> flag.at(TripKeys.KEY, flag.keys().get(0)))
                .toList();
    }

    @Override
    public void addSeed(ObjectNode request, int seed) {
        if (request.has(TripKeys.KEY)) {
            request.withObjectProperty(TripKeys.KEY).put("seed", seed);
        }
    }

    @Override
    public Optional<Experiment> experiment(Question question) {
        return Optional.of(setup -> new ExitsExperiment(setup).run());
    }
}
