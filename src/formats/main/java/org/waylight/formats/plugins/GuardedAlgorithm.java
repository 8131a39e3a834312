package org.waylight.formats.plugins;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import org.waylight.engine.search.Variable;
import org.waylight.engine.trace.Check;
import org.waylight.formats.io.FileVersion;

/**
 * A plug-in's algorithm behind a {@link Watchdog}. What it says of itself is read once, when it is loaded. Its searches
 * run {@link Search#inIsolation in isolation}, so one that is given up keeps nothing that another search needs.
 */
final class GuardedAlgorithm implements Algorithm, FileVersion.Holder {
    private final Algorithm own;
    private final Watchdog watchdog;
    private final Question question;
    private final String id;
    private final String title;
    private final List<String> pseudoCode;
    private final List<PruningRule> rules;
    private final List<Parameter> parameters;
    private final List<Link> links;
    private final String citation;
    private final List<Variable> variables;
    private final Set<Check> checks;
    private final FileVersion jar;

    /** @param question the one that it answers, which is guarded too if it comes from a plug-in */
    GuardedAlgorithm(Algorithm own, Question question, Watchdog watchdog, FileVersion jar) {
        this.own = own;
        this.jar = jar;
        this.question = question;
        id = own.id();
        title = own.title();
        pseudoCode = List.copyOf(own.pseudoCode());
        rules = List.copyOf(own.rules());
        parameters = List.copyOf(own.parameters());
        links = List.copyOf(own.links());
        citation = requireNonNull(own.citation());
        variables = own.variables().stream().map(GuardedAlgorithm::guarded).toList();
        checks = Set.copyOf(own.checks());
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
    public String citation() {
        return citation;
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public Set<Check> checks() {
        return checks;
    }

    /** The run that builds an index would be the plug-in's code with no watchdog, so it is not offered. */
    @Override
    public Optional<Construction> construction() {
        return Optional.empty();
    }

    @Override
    public FileVersion fileVersion() {
        return jar;
    }

    @Override
    public boolean applies(PruningRule rule, Function<Parameter, Object> values) {
        return watchdog.call(() -> own.applies(rule, values));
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
        if (search.tracer().isOn()
                && !search.tracer().finish().liesOn(search.map().network())) {
            throw new InputException(watchdog.name() + " traced a path that is not on the map");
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

    /** A variable is read at every step that is shown, which is too often for a thread each. */
    private static Variable guarded(Variable own) {
        return new Variable(own.symbol(), own.meaning(), at -> {
            try {
                return requireNonNull(own.reading().apply(at));
            } catch (RuntimeException fault) {
                return Optional.of(new Variable.Value(fault.toString(), "", false));
            }
        });
    }
}
