package org.waylight.engine.search;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;

/** An algorithm, a start and settings. Immutable; a setting that is not given has its preset. */
public final class Query {
    private final Algorithm algorithm;
    private final Location from;
    private final Map<String, Object> values;
    private final int rulesOff;
    private final boolean paths;

    private Query(Algorithm algorithm, Location from, Map<String, Object> values, int rulesOff, boolean paths) {
        this.algorithm = algorithm;
        this.from = from;
        this.values = values;
        this.rulesOff = rulesOff;
        this.paths = paths;
    }

    public static Query of(Algorithm algorithm, Location from) {
        return new Query(algorithm, from, Map.of(), 0, true);
    }

    /** The question's parameters, then the algorithm's. */
    public static List<Parameter> parametersOf(Algorithm algorithm) {
        return Stream.concat(algorithm.question().parameters().stream(), algorithm.parameters().stream())
                .toList();
    }

    /** Sets a parameter to a number or a word, and refuses a value out of its range. */
    public Query with(String parameterId, Object value) {
        Parameter parameter = parametersOf(algorithm).stream()
                .filter(known -> known.id().equals(parameterId))
                .findFirst()
                .orElseThrow(() -> new InputException(algorithm.question().id() + " by " + algorithm.id()
                        + " has no parameter \"" + parameterId + "\""));
        Map<String, Object> changed = new HashMap<>(values);
        changed.put(parameterId, parameter.parse(value.toString()));
        return new Query(algorithm, from, changed, rulesOff, paths);
    }

    public Query withoutRule(String ruleId) {
        PruningRule rule = algorithm.rules().stream()
                .filter(known -> known.id().equals(ruleId))
                .findFirst()
                .orElseThrow(
                        () -> new InputException(algorithm.id() + " has no pruning rule \"" + ruleId + "\"; it has "
                                + (algorithm.rules().isEmpty()
                                        ? "none"
                                        : algorithm.rules().stream()
                                                .map(PruningRule::id)
                                                .collect(joining(", ")))));
        return new Query(algorithm, from, values, rulesOff | 1 << rule.number(), paths);
    }

    /** Lets the algorithm leave paths out where that saves work. */
    public Query withoutPaths() {
        return new Query(algorithm, from, values, rulesOff, false);
    }

    public Algorithm algorithm() {
        return algorithm;
    }

    public Location from() {
        return from;
    }

    public boolean wantsPaths() {
        return paths;
    }

    public boolean uses(PruningRule rule) {
        return (rulesOff & 1 << rule.number()) == 0;
    }

    public double amount(Parameter.Amount parameter) {
        return (Double) values.getOrDefault(parameter.id(), parameter.preset());
    }

    public String choice(Parameter.Choice parameter) {
        return (String) values.getOrDefault(parameter.id(), parameter.preset());
    }
}
