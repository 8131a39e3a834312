package org.waylight.course.exercise;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Lazy;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.PathIndex;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.lessons.Prose;
import org.waylight.render.diagram.Amounts;
import org.waylight.render.trace.Replay;

/**
 * Asks about the step in which a search extends a path by one move: the value that follows, or whether it is pruned.
 */
final class RelaxExercises {
    private static final int MOST_REASONS = 3;
    private static final String BEATEN = "a path at least as good is already known there";

    private final RunWords words;
    private final Replay replay;
    private final Trace trace;
    private final Lazy<List<String>> reasons = new Lazy<>(this::findReasons);

    RelaxExercises(RunWords words) {
        this.words = words;
        replay = words.replay;
        trace = words.trace;
    }

    /**
     * What is the value at the path's end afterwards? Where a junction keeps several paths, it asks for the new one's.
     */
    Optional<Exercise> value(int step) {
        if (!extendsAPath(step) || (trace.kind(step) == EventKind.PRUNE && !isBeatenByAmount(step))) {
            return Optional.empty();
        }
        int known = replay.paths().earlierAtNode(step);
        boolean isKept = trace.kind(step) == EventKind.PRUNE;
        boolean isOneOfSeveral = !isKept && (trace.worstLevel(step) > 0 || (known != Tracer.NONE && !replaces(step)));
        String offered = words.number(trace.amount(step));
        String before = known == Tracer.NONE ? "∞" : words.number(trace.amount(known));
        String end = words.boldEnd(step);
        List<Exercise.Option> options =
                new ArrayList<>(List.of(Exercise.Option.of(isKept ? before : offered, true, "")));
        if (isKept) {
            options.add(Exercise.Option.of(
                    offered, false, "That is the new path. Is it better than the one that is known?"));
        } else if (known != Tracer.NONE && !isOneOfSeveral) {
            options.add(Exercise.Option.of(before, false, "That is the old value. Is the new path better?"));
        }
        options.add(Exercise.Option.of(
                words.number(cost(step)),
                false,
                "That is the last move alone. Add the way to " + words.boldEnd(trace.parent(step)) + "."));
        String outcome = isOneOfSeveral
                ? "."
                : isKept
                        ? ", which does not beat " + before + ". The value stays."
                        : known == Tracer.NONE
                                ? ", the first value there."
                                : ", which beats " + before + " and replaces it.";
        return Optional.of(new Exercise(
                Exercise.Form.NUMBER,
                setting(step, !isOneOfSeveral) + " What is " + words.amountName()
                        + (isOneOfSeveral
                                ? " for the new path"
                                : (words.isDiagram ? " at " + end : " there") + " afterwards")
                        + words.unitRemark()
                        + "?",
                options,
                List.of("Add the move to the value at " + words.boldEnd(trace.parent(step))
                        + (isOneOfSeveral ? "." : ", and keep the better of the old and the new.")),
                "The new path to " + end + " comes to " + sum(step) + outcome,
                positionBefore(step),
                step + 1));
    }

    /** Does the new path join the queue, and if not, which test refuses it? */
    Optional<Exercise> prune(int step) {
        if (!extendsAPath(step)) {
            return Optional.empty();
        }
        boolean isPruned = trace.kind(step) == EventKind.PRUNE;
        String reason = isPruned ? reasonOf(step) : "";
        List<String> offered = reasons.get().stream()
                .sorted(Comparator.comparing(each -> !each.equals(reason)))
                .limit(MOST_REASONS)
                .sorted(Comparator.comparingInt(reasons.get()::indexOf))
                .toList();
        List<Exercise.Option> options = new ArrayList<>(List.of(
                Exercise.Option.of("It joins the queue.", !isPruned, isPruned ? "It fails one of the tests." : "")));
        offered.forEach(each -> options.add(Exercise.Option.of(
                "Pruned: " + each + ".",
                each.equals(reason),
                each.equals(reason)
                        ? ""
                        : isPruned ? "It is pruned, but another test refuses it first." : "That test lets it pass.")));
        int known = replay.paths().earlierAtNode(step);
        String rival = known == Tracer.NONE
                ? " No path has reached " + words.boldEnd(step) + " before."
                : " The last path to get there had " + words.number(trace.amount(known)) + words.safety(known) + ".";
        return Optional.of(new Exercise(
                Exercise.Form.CHOICE,
                setting(step, true) + limits() + " What becomes of the new path?",
                options,
                List.of("It comes to " + sum(step) + "." + rival),
                "It comes to " + sum(step) + "." + rival,
                positionBefore(step),
                step + 1));
    }

    /** A path that only turns back to where its parent came from would make too easy a question. */
    private boolean extendsAPath(int step) {
        if ((trace.kind(step) != EventKind.QUEUE && trace.kind(step) != EventKind.PRUNE)
                || trace.parent(step) == Tracer.NONE) {
            return false;
        }
        PathIndex paths = replay.paths();
        int parent = trace.parent(step);
        return paths.node(step) != paths.node(parent)
                && (trace.parent(parent) == Tracer.NONE || paths.node(step) != paths.node(trace.parent(parent)))
                && Double.isFinite(cost(step))
                && !(replaces(step)
                        && trace.parent(step - 1) == parent
                        && trace.amount(step - 1) == trace.amount(step));
    }

    private boolean replaces(int step) {
        return step > 0 && trace.isReplacement(step - 1, words.network);
    }

    /** The step that drops the old path would give the answer away. */
    private int positionBefore(int step) {
        return replaces(step) ? step - 1 : step;
    }

    private double cost(int step) {
        return trace.amount(step) - trace.amount(trace.parent(step));
    }

    private String sum(int step) {
        return words.number(trace.amount(trace.parent(step))) + " + " + words.number(cost(step)) + " = "
                + words.number(trace.amount(step));
    }

    /** Says which move comes next, with those of its numbers that the picture does not show. */
    private String setting(int step, boolean withKnown) {
        int parent = trace.parent(step);
        if (!words.isDiagram) {
            int known = replay.paths().earlierAtNode(step);
            return "A path with " + words.amountName() + " = " + words.number(trace.amount(parent)) + " is extended to "
                    + words.boldEnd(step)
                    + " by a move of " + words.number(cost(step)) + "."
                    + (!withKnown
                            ? ""
                            : known == Tracer.NONE
                                    ? " No path has got there yet."
                                    : " A path with " + words.number(trace.amount(known)) + words.safety(known)
                                            + " has got there.");
        }
        List<Leg> legs = trace.legs(step, words.network);
        boolean isShown = legs.size() == 1
                && words.number(cost(step))
                        .equals(words.number(Units.metres(legs.get(0).lengthMm())));
        String which = replay.paths().earlierAtNode(parent) != Tracer.NONE && !replaces(parent)
                ? " with " + words.amountName() + " = " + words.number(trace.amount(parent))
                : "";
        return "Next, " + words.search(step) + " goes from " + words.boldEnd(parent) + which + " to "
                + words.boldEnd(step) + (isShown ? "." : ", at a cost of " + words.number(cost(step)) + ".");
    }

    /** The lengths that the question's rules test against. */
    private String limits() {
        Query query = replay.answer().query();
        return query.question().parameters().stream()
                .filter(parameter ->
                        parameter instanceof Parameter.Amount amount && amount.isLength() && query.has(parameter))
                .map(Parameter.Amount.class::cast)
                .map(amount -> " Here " + amount.symbol() + " = " + Amounts.METRES.format(query.amount(amount)) + ".")
                .collect(joining());
    }

    private String reasonOf(int step) {
        if (trace.rule(step) != Tracer.NONE) {
            return replay.answer().query().algorithm().rules().stream()
                    .filter(rule -> rule.number() == trace.rule(step))
                    .map(RelaxExercises::inWords)
                    .findFirst()
                    .orElse("rule " + trace.rule(step) + " applies");
        }
        return isBeatenByAmount(step)
                ? BEATEN
                : trace.reason(step).map(Prose::literal).orElse(BEATEN);
    }

    /** Whether a path is refused just because one with no greater amount is known at its end. */
    private boolean isBeatenByAmount(int step) {
        int known = replay.paths().earlierAtNode(step);
        return trace.rule(step) == Tracer.NONE
                && known != Tracer.NONE
                && trace.amount(known) <= trace.amount(step)
                && trace.worstLevel(step) == 0
                && !trace.hasOwnKey(known);
    }

    /** Those that this run meets, and then the algorithm's other rules. There is always at least one. */
    private List<String> findReasons() {
        Query query = replay.answer().query();
        List<String> all = Stream.concat(
                        IntStream.range(0, trace.size())
                                .filter(step -> trace.kind(step) == EventKind.PRUNE)
                                .mapToObj(this::reasonOf),
                        query.algorithm().rules().stream().filter(query::uses).map(RelaxExercises::inWords))
                .distinct()
                .toList();
        return all.isEmpty() ? List.of(BEATEN) : all;
    }

    private static String inWords(PruningRule rule) {
        return Prose.literal(rule.reason());
    }
}
