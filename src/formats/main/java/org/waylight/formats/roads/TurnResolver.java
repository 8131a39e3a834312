package org.waylight.formats.roads;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.TurnRestriction;
import org.waylight.engine.map.Units;
import org.waylight.formats.options.Direction;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.tags.TurnRule;

/** Turns {@link TurnRule}s into restrictions on the roads that their ways were cut into, and counts those that fail. */
final class TurnResolver {
    /** A road in one direction in which it is open. */
    private record Arc(int index, String way, int tailNode, int headNode, int tail, int head, boolean isAlongWay) {}

    private final Set<Integer> ruledNodes;
    private final Set<String> ruledWays;
    private final Map<Integer, List<Arc>> leaving = new HashMap<>();
    private final Map<String, List<Arc>> arcsOfWay = new HashMap<>();
    private final List<TurnRule> rules;

    TurnResolver(List<TurnRule> rules) {
        this.rules = rules;
        ruledWays = rules.stream().flatMap(rule -> rule.ways().stream()).collect(toSet());
        ruledNodes = rules.stream().flatMap(rule -> rule.nodes().stream()).collect(toCollection(HashSet::new));
    }

    /** A rule that passes along a way must also know the side roads of the junctions in between. */
    void watch(Way way) {
        if (ruledWays.contains(way.id())) {
            ruledNodes.addAll(way.nodes());
        }
    }

    /** Takes a road that was cut from a way, with the nodes at its {@code from} and {@code to} ends. */
    void addRoad(int index, Road road, Way way, int fromNode, int toNode) {
        if (ruledNodes.contains(fromNode) || ruledNodes.contains(toNode)) {
            boolean isAlongWay = way.direction() != Direction.BACKWARD;
            add(new Arc(Adjacency.forwardArc(index), way.id(), fromNode, toNode, road.from(), road.to(), isAlongWay));
            if (!road.oneWay()) {
                add(new Arc(Adjacency.backwardArc(index), way.id(), toNode, fromNode, road.to(), road.from(), false));
            }
        }
    }

    void applyTo(NetworkBuilder builder, ImportLog log) {
        int applied = 0;
        for (TurnRule rule : rules) {
            List<List<Arc>> paths = pathsOf(rule);
            if (paths.isEmpty() && rule.isOnly() && !arcsInto(rule).isEmpty()) {
                log.leaveOutAndWarn(1, TurnRule.NOUN, "that would allow only a turn which cannot be made");
            } else if (paths.isEmpty()) {
                log.leaveOut(1, TurnRule.NOUN, "on a turn that cannot be made anyway");
            } else if (paths.size() > 1) {
                log.leaveOutAndWarn(
                        1, TurnRule.NOUN, "on ways that do not end at the turn, so that its direction is unclear");
            } else {
                forbiddenBy(paths.get(0), rule.isOnly())
                        .forEach(arcs -> builder.addRestriction(new TurnRestriction(
                                arcs.stream().map(Arc::index).toList())));
                applied++;
            }
        }
        if (applied > 0) {
            log.note("Applied " + Units.count(applied, TurnRule.NOUN) + ".");
        }
    }

    private void add(Arc arc) {
        leaving.computeIfAbsent(arc.tail, vertex -> new ArrayList<>()).add(arc);
        arcsOfWay.computeIfAbsent(arc.way, way -> new ArrayList<>()).add(arc);
    }

    private List<Arc> arcsInto(TurnRule rule) {
        return arcsOfWay.getOrDefault(rule.ways().get(0), List.of()).stream()
                .filter(arc -> arc.headNode == rule.nodes().get(0) && runs(arc, rule.arriving()))
                .toList();
    }

    /**
     * Every sequence of arcs that fits a rule. A well-formed rule has one, or none if its roads are closed that way.
     */
    private List<List<Arc>> pathsOf(TurnRule rule) {
        if (rule.nodes().contains(-1)) {
            return List.of();
        }
        List<List<Arc>> paths = arcsInto(rule).stream().map(List::of).toList();
        for (int i = 1; i < rule.ways().size(); i++) {
            String way = rule.ways().get(i);
            int goal = i < rule.nodes().size() ? rule.nodes().get(i) : -1;
            paths = paths.stream()
                    .flatMap(path -> nextArcs(path, way)
                            .filter(arc -> goal >= 0 || runs(arc, rule.leaving()))
                            .flatMap(arc -> along(extended(path, arc), goal).stream()))
                    .toList();
        }
        return paths;
    }

    /** Carries a path on along its last way, in the same direction, up to a node. A goal of -1 is reached at once. */
    private Optional<List<Arc>> along(List<Arc> start, int goal) {
        List<Arc> path = start;
        while (goal >= 0 && last(path).headNode != goal) {
            List<Arc> before = path;
            Optional<Arc> next = nextArcs(path, last(path).way)
                    .filter(arc -> arc.isAlongWay == last(before).isAlongWay && !before.contains(arc))
                    .findFirst();
            if (next.isEmpty()) {
                return Optional.empty();
            }
            path = extended(path, next.get());
        }
        return Optional.of(path);
    }

    /** A path that is forbidden, or else every way of straying from one that is prescribed. */
    private List<List<Arc>> forbiddenBy(List<Arc> path, boolean isOnly) {
        if (!isOnly) {
            return List.of(path);
        }
        List<List<Arc>> strays = new ArrayList<>();
        for (int i = 1; i < path.size(); i++) {
            for (Arc other : leaving.getOrDefault(path.get(i - 1).head, List.of())) {
                if (!other.equals(path.get(i))) {
                    strays.add(extended(path.subList(0, i), other));
                }
            }
        }
        return strays;
    }

    private Stream<Arc> nextArcs(List<Arc> path, String way) {
        return leaving.getOrDefault(last(path).head, List.of()).stream().filter(arc -> arc.way.equals(way));
    }

    private static boolean runs(Arc arc, Direction direction) {
        return arc.isAlongWay ? direction.allowsForward() : direction.allowsBackward();
    }

    private static Arc last(List<Arc> path) {
        return path.get(path.size() - 1);
    }

    private static List<Arc> extended(List<Arc> path, Arc arc) {
        return Stream.concat(path.stream(), Stream.of(arc)).toList();
    }
}
