package org.waylight.engine.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waylight.engine.map.Units;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.engine.trace.Watch;

/** The variables that many algorithms share, and the means to declare others. */
public final class Variables {
    /** Those of Dijkstra's algorithm, and those of A* if the run has estimates. */
    public static final List<Variable> OF_SEARCH = ofSearch("a lower bound on what is left");

    /** Those of an index that is built by {@link EventKind#LINK} events. */
    public static final List<Variable> OF_LINKS = List.of(
            ofLink("u", "where the link begins", at -> at.names()
                    .ofPlace(at.trace().origin(at.step()))),
            ofLink("v", "where it ends", at -> at.names().ofPath(at.step())),
            ofLink(
                    "φ(u,v)",
                    "its length, once known",
                    at -> at.trace().amount(at.step()) == 0 ? "" : amount(at, at.step())),
            count("links", "so far", EventKind.LINK));

    /** Puts something about one path into words. */
    public interface PathText {
        String of(RunState at, int path);
    }

    private Variables() {}

    /** The variables of a best-first search, which calls the current node u and the next v. */
    public static List<Variable> ofSearch(String meaningOfH) {
        return List.of(
                ofCurrent("u", "last taken from Q", Variables::place),
                ofCurrent("g[u]", "the cost of its path", Variables::amount),
                ofCurrent("h(u)", meaningOfH, Variables::estimate).onlyIf(Trace::hasEstimates),
                ofNext("v", "its neighbour", Variables::place),
                ofNext("w(u,v)", "the cost of the move", Variables::weight),
                label("g[v]"),
                ofNext("h(v)", meaningOfH, Variables::estimate).onlyIf(Trace::hasEstimates));
    }

    /** Some variables, and then some more. */
    public static List<Variable> plus(List<Variable> first, Variable... more) {
        return Stream.concat(first.stream(), Stream.of(more)).toList();
    }

    /** An algorithm's variables at a moment: those that it declares, and then any others that its run has set. */
    public static Map<Variable, Variable.Value> read(RunState at) {
        List<Variable> declared = at.answer().query().algorithm().variables();
        Stream<Variable> others = at.trace().watches().keySet().stream()
                .filter(symbol -> declared.stream().map(Variable::symbol).noneMatch(symbol::equals))
                .map(symbol -> watched(symbol, "", Objective.VALUE::format));
        Map<Variable, Variable.Value> values = new LinkedHashMap<>();
        Stream.concat(declared.stream(), others)
                .forEach(variable -> variable.reading().apply(at).ifPresent(value -> values.put(variable, value)));
        return values;
    }

    /**
     * Something about the {@linkplain RunState#current current} path. It changes when a path is taken from the queue.
     */
    public static Variable ofCurrent(String symbol, String meaning, PathText text) {
        return Variable.of(symbol, meaning, at -> describe(at, at.current(), text, at.pops()));
    }

    /** Something about the {@linkplain RunState#next next} path. */
    public static Variable ofNext(String symbol, String meaning, PathText text) {
        return Variable.of(symbol, meaning, at -> describe(at, at.next(), text, false));
    }

    /** The cost of the best path known to the next path's end, which changes if that path is queued. */
    public static Variable label(String symbol) {
        return Variable.of(symbol, "the least cost known there", at -> {
            int next = at.next();
            if (next == Tracer.NONE) {
                return Variable.Value.UNSET;
            }
            int known = at.paths().earlierAtNode(next);
            String before = known == Tracer.NONE ? "∞" : amount(at, known);
            return Variable.Value.after(before, at.is(EventKind.QUEUE) ? amount(at, next) : before);
        });
    }

    /** An amount or a text that the run {@linkplain Tracer#watch sets} under this symbol. */
    public static Variable watched(String symbol, String meaning) {
        return new Variable(symbol, meaning, at -> watched(symbol, meaning, at::format)
                .reading()
                .apply(at));
    }

    /** The same for a number that is not in the question's unit. */
    public static Variable watched(String symbol, String meaning, DoubleFunction<String> format) {
        return new Variable(
                symbol, meaning, at -> Optional.ofNullable(at.trace().watches().get(symbol))
                        .map(watch -> Variable.Value.after(
                                textOf(watch, at.step() - 1, format), textOf(watch, at.step(), format))));
    }

    /** How many results have been reported. */
    public static Variable found(String symbol) {
        return count(symbol, "results so far", EventKind.REPORT);
    }

    public static String place(RunState at, int path) {
        return at.names().ofPath(path);
    }

    public static String amount(RunState at, int path) {
        return at.format(at.trace().amount(path));
    }

    /** A path that was refused had no estimate made for it. */
    public static String estimate(RunState at, int path) {
        return at.trace().kind(path) == EventKind.PRUNE
                ? ""
                : at.format(at.trace().estimate(path));
    }

    private static String weight(RunState at, int path) {
        int parent = at.trace().parent(path);
        return parent == Tracer.NONE
                ? ""
                : at.format(at.trace().amount(path) - at.trace().amount(parent));
    }

    private static Variable count(String symbol, String meaning, EventKind kind) {
        return Variable.of(symbol, meaning, at -> {
            int count = at.trace().countAt(at.step() + 1, kind);
            return Variable.Value.after(Units.number(at.is(kind) ? count - 1 : count), Units.number(count));
        });
    }

    private static Variable ofLink(String symbol, String meaning, Function<RunState, String> text) {
        return Variable.of(
                symbol,
                meaning,
                at -> at.is(EventKind.LINK) ? new Variable.Value(text.apply(at), "", false) : Variable.Value.UNSET);
    }

    private static Variable.Value describe(RunState at, int path, PathText text, boolean isChanged) {
        return path == Tracer.NONE ? Variable.Value.UNSET : new Variable.Value(text.of(at, path), "", isChanged);
    }

    private static String textOf(Watch watch, int step, DoubleFunction<String> format) {
        return watch.valueAt(step)
                .map(value -> value instanceof Double number ? format.apply(number) : value.toString())
                .orElse("");
    }
}
