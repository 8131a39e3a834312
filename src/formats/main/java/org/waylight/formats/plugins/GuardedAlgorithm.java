package org.waylight.formats.plugins;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;

/**
 * A plug-in's algorithm behind a {@link Watchdog}. What it says of itself is read once, when it is loaded. Its searches
 * run {@link Search#inIsolation in isolation}, so one that is given up keeps nothing that another search needs.
 */
final class GuardedAlgorithm implements Algorithm {
    private final Algorithm own;
    private final Watchdog watchdog;
    private final Question question;
    private final String id;
    private final String title;
    private final List<String> pseudoCode;
    private final List<PruningRule> rules;
    private final List<Parameter> parameters;
    private final List<Link> links;

    /** @param question the one that it answers, which is guarded too if it comes from a plug-in */
    GuardedAlgorithm(Algorithm own, Question question, Watchdog watchdog) {
        this.own = own;
        this.question = question;
        id = own.id();
        title = own.title();
        pseudoCode = List.copyOf(own.pseudoCode());
        rules = List.copyOf(own.rules());
        parameters = List.copyOf(own.parameters());
        links = List.copyOf(own.links());
        this.watchdog = watchdog.of(id);
    }

    @Override
    public Question question() {
        return question;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<String> pseudoCode() {
        return pseudoCode;
    }

    @Override
    public List<PruningRule> rules() {
        return rules;
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public List<Link> links() {
        return links;
    }

    @Override
    public boolean isDefaultFor(Query query) {
        return watchdog.call(() -> own.isDefaultFor(query));
    }

    @Override
    public boolean reads(Parameter parameter, Function<Parameter, Object> values) {
        return watchdog.call(() -> own.reads(parameter, values));
    }

    @Override
    public Optional<String> warning(Solver solver, RoadMap map, Query query) {
        return solver.lend(lent -> watchdog.call(() -> requireNonNull(own.warning(lent, map, query))));
    }

    @Override
    public void run(Search search) {
        Optional<Search.LimitReached> limit = search.inIsolation(copy -> watchdog.call(() -> runToItsLimit(copy)));
        if (!search.isSound()) {
            throw new InputException(watchdog.name() + " reported a place or a path that is not on the map");
        }
        if (limit.isPresent()) {
            throw limit.get();
        }
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        return search.inIsolation(copy -> watchdog.call(() -> requireNonNull(own.explainShortfall(copy))));
    }

    /** Reaching a limit is no fault of the plug-in, and what it has found by then is kept. */
    private Optional<Search.LimitReached> runToItsLimit(Search search) {
        try {
            own.run(search);
            return Optional.empty();
        } catch (Search.LimitReached reached) {
            return Optional.of(reached);
        }
    }
}
