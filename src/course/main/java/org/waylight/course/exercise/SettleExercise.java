package org.waylight.course.exercise;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Network;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.PathIndex;
import org.waylight.engine.trace.Trace;
import org.waylight.formats.lessons.Prose;
import org.waylight.render.diagram.LabelTable;
import org.waylight.render.diagram.PathLabels;
import org.waylight.render.trace.Replay;

/**
 * Asks which junction is settled next. It is asked only where one alone has the least key, so that ties cannot matter.
 */
final class SettleExercise {
    private static final int MOST_CHOICES = 4;

    /** Keys that are closer than this would look the same. */
    private static final double LEAST_GAP = 0.1;

    private final RunWords words;
    private final Replay replay;
    private final Trace trace;

    SettleExercise(RunWords words) {
        this.words = words;
        replay = words.replay;
        trace = words.trace;
    }

    Optional<Exercise> at(int step) {
        if (trace.kind(step) != EventKind.SETTLE || PathLabels.repeatsParent(replay, trace.path(step))) {
            return Optional.empty();
        }
        int winner = trace.path(step);
        List<Integer> rivals = rivalsOf(winner, step);
        if (rivals.isEmpty()
                || trace.key(rivals.get(0)) < trace.key(winner) + LEAST_GAP
                || words.value(words.key(), rivals.get(0)).equals(words.value(words.key(), winner))) {
            return Optional.empty();
        }
        boolean isOnDiagram = words.isDiagram && trace.offRoad(winner).isEmpty();
        String whose = replay.paths().hasTwoSides() ? "It is the turn of " + words.search(winner) + ". " : "";
        return Optional.of(new Exercise(
                isOnDiagram ? Exercise.Form.NODE : Exercise.Form.CHOICE,
                whose
                        + (isOnDiagram
                                ? "Which junction is settled next?"
                                : "These paths wait in the queue. Which is settled first?"),
                isOnDiagram ? nodes(winner, rivals, step) : choices(winner, rivals),
                List.of("Only a path in the queue can be settled. " + rule(rivals.get(0))),
                (isOnDiagram ? words.boldEnd(winner) : "The path to " + words.boldEnd(winner))
                        + " comes first in the queue, " + keyOf(winner) + ". Next would be "
                        + words.boldEnd(rivals.get(0)) + ", " + keyOf(rivals.get(0)) + ".",
                step,
                step + 1));
    }

    private String rule(int path) {
        return ordersBySafety(path)
                ? "The safest goes first: the one whose worst level is highest, and then the one with least on it."
                : "The one with the least " + Prose.bold(words.key().heading()) + " goes first.";
    }

    private boolean ordersBySafety(int path) {
        return trace.worstLevel(path) > 0 && !trace.hasOwnKey(path);
    }

    private String keyOf(int path) {
        return "with " + (ordersBySafety(path) ? "" : Prose.literal(words.key().heading()) + " = ")
                + words.value(words.key(), path);
    }

    /** The best path at each other node in the same search's queue, the least key first. */
    private List<Integer> rivalsOf(int winner, int position) {
        PathIndex paths = replay.paths();
        Set<Integer> seen = new HashSet<>(List.of(paths.node(winner)));
        return Arrays.stream(trace.queueAt(position))
                .filter(path -> paths.side(path) == paths.side(winner))
                .boxed()
                .sorted(Comparator.comparingDouble(trace::key))
                .filter(path -> seen.add(paths.node(path)))
                .toList();
    }

    /** Every junction can be clicked, and each wrong one has its own reason. */
    private List<Exercise.Option> nodes(int winner, List<Integer> rivals, int position) {
        Network network = words.network;
        PathLabels labels = new PathLabels(replay, position);
        return labels.nodes().stream()
                .map(place -> {
                    String name = LabelTable.nameOf(replay, place);
                    boolean isRight = trace.endsAt(winner, network, place);
                    boolean isSettled = labels.at(place).stream()
                            .anyMatch(label -> label.state() == PathLabels.State.SETTLED
                                    && replay.paths().side(label.path())
                                            == replay.paths().side(winner));
                    String reply = rivals.stream()
                            .filter(path -> trace.endsAt(path, network, place))
                            .map(path -> " waits " + keyOf(path) + ", but another comes before it.")
                            .findFirst()
                            .orElse(
                                    isSettled
                                            ? " is settled already."
                                            : " is not in the queue of " + words.search(winner) + ".");
                    return new Exercise.Option(
                            Prose.literal(name),
                            isRight,
                            isRight ? "" : Prose.bold(name) + reply,
                            Optional.of(network.pointAt(place)));
                })
                .toList();
    }

    /** They stand from west to east, which gives nothing away. A key that is a sum is left to the learner. */
    private List<Exercise.Option> choices(int winner, List<Integer> rivals) {
        boolean isSum = trace.hasEstimates() && !trace.hasOwnKey(winner);
        int stride = Math.max(1, rivals.size() / MOST_CHOICES);
        Stream<Integer> spread =
                IntStream.range(0, rivals.size()).filter(i -> i % stride == 0).mapToObj(rivals::get);
        return Stream.concat(Stream.of(winner), spread)
                .limit(MOST_CHOICES)
                .sorted(Comparator.comparingDouble(path -> replay.pointOf(path).x()))
                .map(path -> new Exercise.Option(
                        words.columns.stream()
                                .filter(column -> !(isSum && column.isKey()))
                                .map(column -> Prose.literal(column.heading()) + " " + words.value(column, path))
                                .collect(joining(", ")),
                        path.equals(winner),
                        path.equals(winner) ? "" : "That one waits " + keyOf(path) + ", but another comes before it.",
                        Optional.of(replay.pointOf(path))))
                .toList();
    }
}
