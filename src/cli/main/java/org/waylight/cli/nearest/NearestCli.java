package org.waylight.cli.nearest;

import java.util.List;
import java.util.Optional;
import org.waylight.cli.experiment.Experiment;
import org.waylight.cli.parts.Inspection;
import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.QueryHandler;
import org.waylight.cli.parts.QuestionCli;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.search.Question;

/** The command line's part for the nearest places. */
public final class NearestCli implements QuestionCli {
    @Override
    public boolean serves(Question question) {
        return question.equals(Nearest.QUESTION);
    }

    @Override
    public QueryHandler handler(QueryContext context) {
        return new NearestHandler(context);
    }

    @Override
    public List<Inspection> inspections() {
        return List.of(Inspection.of("knn-index", NearestInspections::knnIndex));
    }

    @Override
    public Optional<Experiment> experiment(Question question) {
        return Optional.of(setup -> new NearestExperiment(setup).run());
    }
}
