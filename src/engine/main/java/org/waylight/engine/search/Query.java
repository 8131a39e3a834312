package org.waylight.engine.search;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Snap;

/** An algorithm, a start and settings. Immutable; a setting that is not given has its preset. */
public final class Query {
    private final Algorithm algorithm;
    private final Ends ends;
    private final Map<String, Object> values;
    private final int rulesOff;
    private final Wanted wanted;

    /** What an answer is to hold besides the bare result. */
    private record Wanted(boolean paths, boolean alternatives) {
        static final Wanted ALL = new Wanted(true, true);
    }

    /** The points are those of a question across open ground; for any other there are none. */
    private record Ends(Location from, Location to, List<Point> points) {}

    private Query(Algorithm algorithm, Ends ends, Map<String, Object> values, int rulesOff, Wanted wanted) {
        this.algorithm = algorithm;
        this.ends = ends;
        this.values = values;
        this.rulesOff = rulesOff;
        this.wanted = wanted;
    }

    public static Query of(Algorithm algorithm, Location from) {
        return between(algorithm, from, from);
    }

    /** For a question that has no start. */
    public static Query ofWholeMap(Algorithm algorithm) {
        return of(algorithm, Location.atVertex(0));
    }

    /** For a route on roads. */
    public static Query between(Algorithm algorithm, Location from, Location to) {
        return new Query(algorithm, new Ends(from, to, List.of()), Map.of(), 0, Wanted.ALL);
    }

    /** For a line across open ground. */
    public static Query between(Algorithm algorithm, Point from, Point to) {
        return new Query(
                algorithm,
                new Ends(Location.atVertex(0), Location.atVertex(0), List.of(from, to)),
                Map.of(),
                0,
                Wanted.ALL);
    }

    /** From free points, each snapped if the ends are to lie on roads. */
    public static Query placed(Algorithm algorithm, Question.Ends kind, Network network, Point from, Point to) {
        if (kind == Question.Ends.TWO_ANYWHERE) {
            return between(algorithm, from, to);
        }
        if (kind == Question.Ends.NONE) {
            return ofWholeMap(algorithm);
        }
        if (network.roadCount() == 0) {
            throw new InputException("this map has no roads yet");
        }
        Function<Point, Location> snapped = point -> Snap.findEnd(network, point, Snap.DEFAULT_LIMIT_METRES)
                .orElseThrow(() -> Snap.tooFar(network, point, Snap.DEFAULT_LIMIT_METRES));
        return between(algorithm, snapped.apply(from), snapped.apply(kind == Question.Ends.TWO_ON_ROADS ? to : from));
    }

    /** Takes those of some values, and of some rules to turn off, that its algorithm has. */
    public Query withAll(Map<String, ?> settings, Collection<String> ruleIds) {
        Query query = this;
        for (Parameter parameter : parametersOf(algorithm)) {
            Object value = settings.get(parameter.id());
            query = value == null ? query : query.with(parameter.id(), value);
        }
        for (PruningRule rule : algorithm.rules()) {
            query = ruleIds.contains(rule.id()) ? query.withoutRule(rule.id()) : query;
        }
        return query;
    }

    /** The same question for another algorithm, with all its rules on. */
    public Query by(Algorithm other) {
        return new Query(other, ends, values, 0, wanted);
    }

    /** The same settings for the ends of another query. */
    public Query between(Query other) {
        return new Query(algorithm, other.ends, values, rulesOff, wanted);
    }

    /** The same query from another start. */
    public Query at(Location from) {
        return new Query(algorithm, new Ends(from, from, List.of()), values, rulesOff, wanted);
    }

    /** Whether another query differs from this one in the values of some parameters, and in nothing else. */
    public boolean differsOnlyIn(List<? extends Parameter> parameters, Query other) {
        Map<String, Object> rest = new HashMap<>(values);
        Map<String, Object> otherRest = new HashMap<>(other.values);
        for (Parameter parameter : parameters) {
            rest.remove(parameter.id());
            otherRest.remove(parameter.id());
        }
        return !values.equals(other.values)
                && rest.equals(otherRest)
                && algorithm.equals(other.algorithm)
                && ends.equals(other.ends)
                && rulesOff == other.rulesOff
                && wanted.equals(other.wanted);
    }

    /** Whether a value was given for it. */
    public boolean has(Parameter parameter) {
        return values.containsKey(parameter.id());
    }

    public Location to() {
        return ends.to;
    }

    /** Where the start and the end lie in the map's plane. */
    public List<Point> points(RoadMap map) {
        return ends.points.isEmpty()
                ? List.of(map.network().pointAt(ends.from), map.network().pointAt(ends.to))
                : ends.points;
    }

    /** Those of its {@link #points} that the user placed: none, the start, or the start and the destination. */
    public List<Point> placedPoints(RoadMap map) {
        return points(map).subList(0, question().ends().count());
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
        return new Query(algorithm, ends, Map.copyOf(changed), rulesOff, wanted);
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
        return new Query(algorithm, ends, values, rulesOff | 1 << rule.number(), wanted);
    }

    /** Lets the algorithm leave paths out where that saves work. */
    public Query withoutPaths() {
        return new Query(algorithm, ends, values, rulesOff, new Wanted(false, wanted.alternatives));
    }

    /** Spares the algorithm the work of finding other answers to offer beside the best. */
    public Query withoutAlternatives() {
        return new Query(algorithm, ends, values, rulesOff, new Wanted(wanted.paths, false));
    }

    public Algorithm algorithm() {
        return algorithm;
    }

    public Question question() {
        return algorithm.question();
    }

    public Location from() {
        return ends.from;
    }

    public boolean wantsPaths() {
        return wanted.paths;
    }

    public boolean wantsAlternatives() {
        return wanted.alternatives;
    }

    public boolean uses(PruningRule rule) {
        return (rulesOff & 1 << rule.number()) == 0;
    }

    public Object value(Parameter parameter) {
        return values.getOrDefault(parameter.id(), parameter.preset());
    }

    public double amount(Parameter.Amount parameter) {
        return (Double) value(parameter);
    }

    public String choice(Parameter.Choice parameter) {
        return (String) value(parameter);
    }
}
