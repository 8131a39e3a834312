package org.waylight.formats.plugins;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.trace.Check;
import org.waylight.formats.io.FileVersion;

/** A plug-in's question, whose algorithms, the reference among them, all run behind a {@link Watchdog}. */
final class GuardedQuestion extends Question {
    private final Question own;
    private final Watchdog watchdog;
    private final AnswerKind<?> answerKind;
    private final List<Algorithm> algorithms;
    private final Algorithm reference;

    GuardedQuestion(Question own, Watchdog watchdog, FileVersion jar) {
        super(own.id(), own.title(), own.prompt(), own.ends(), own.objective(), own.parameters());
        this.own = own;
        this.watchdog = watchdog.of(own.id());
        answerKind = requireNonNull(own.answerKind());
        algorithms = own.algorithms().stream()
                .<Algorithm>map(algorithm -> new GuardedAlgorithm(algorithm, this, watchdog, jar))
                .toList();
        reference = new GuardedAlgorithm(own.reference(), this, watchdog, jar);
    }

    @Override
    public AnswerKind<?> answerKind() {
        return answerKind;
    }

    @Override
    public List<Algorithm> algorithms() {
        return algorithms;
    }

    @Override
    public Algorithm reference() {
        return reference;
    }

    @Override
    public Problem randomProblem(Random random, Problem bare) {
        return watchdog.call(() -> own.randomProblem(random, bare));
    }

    @Override
    public Set<Check> checks() {
        return watchdog.call(() -> Set.copyOf(own.checks()));
    }

    @Override
    public Optional<Weighting> weighting(RoadMap map, Query query) {
        return watchdog.call(() -> own.weighting(map, query));
    }

    /** Faulty algorithms are for Waylight's own lessons, so those of a plug-in are not taken over. */
    @Override
    public List<Algorithm> faultyAlgorithms() {
        return List.of();
    }

    @Override
    public Algorithm defaultAmong(List<Algorithm> offered, RoadMap map, Query query) {
        String chosen =
                watchdog.call(() -> own.defaultAmong(offered, map, query).id());
        return Catalog.algorithm(id(), chosen);
    }

    @Override
    public Query explicit(Query query) {
        return watchdog.call(() -> own.explicit(query));
    }

    @Override
    public Optional<Answer> restated(Answer earlier, Query query) {
        return watchdog.call(() -> own.restated(earlier, query));
    }

    /** It is asked for every amount that is shown, which is too often to pass each call through the watchdog. */
    @Override
    public Objective objectiveOf(Query query) {
        return own.objectiveOf(query);
    }

    @Override
    protected ClassLoader origin() {
        return own.getClass().getClassLoader();
    }
}
