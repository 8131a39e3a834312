package org.waylight.app.debug;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;

/**
 * Which events are listed. An event must pass every part that is set.
 *
 * @param kinds all if it is empty
 * @param line 0 for any
 * @param rule {@link Tracer#NONE} for any
 * @param place a junction or a road that the event must touch
 * @param paths the event must be about one of these paths or about a path that they extend; any if it is empty
 */
record EventFilter(Set<EventKind> kinds, int line, int rule, Optional<Location> place, List<Integer> paths) {
    static final EventFilter ALL = new EventFilter(Set.of(), 0, Tracer.NONE, Optional.empty(), List.of());

    EventFilter toggling(EventKind kind) {
        Set<EventKind> others = new HashSet<>(kinds);
        Ui.include(others, kind, !kinds.contains(kind));
        return new EventFilter(Set.copyOf(others), line, rule, place, paths);
    }

    EventFilter onLine(int number) {
        return new EventFilter(kinds, number, rule, place, paths);
    }

    EventFilter byRule(int number) {
        return new EventFilter(kinds, line, number, place, paths);
    }

    EventFilter at(Optional<Location> where) {
        return new EventFilter(kinds, line, rule, where, paths);
    }

    EventFilter along(List<Integer> ends) {
        return new EventFilter(kinds, line, rule, place, ends);
    }

    /** The steps of a run that pass. */
    StepRows rowsOf(RunModel.Run run) {
        Trace trace = run.trace();
        if (equals(ALL)) {
            return new StepRows(run, trace.size(), row -> row);
        }
        Network network = run.replay().answer().map().network();
        BitSet onPaths = new BitSet();
        paths.forEach(end -> trace.ancestry(end).forEach(onPaths::set));
        for (int rank = 0;
                rank < Math.min(trace.resultsAt(trace.size()), run.answerPaths().size());
                rank++) {
            onPaths.set(
                    trace.positionOfResult(rank) - 1,
                    paths.contains(run.answerPaths().get(rank)));
        }
        Location where = place.orElse(null);
        int[] steps = IntStream.range(0, trace.size())
                .filter(step -> (line == 0 || trace.line(step) == line)
                        && (rule == Tracer.NONE || trace.rule(step) == rule)
                        && (kinds.isEmpty() || kinds.contains(trace.kind(step)))
                        && (paths.isEmpty() || onPaths.get(trace.path(step)))
                        && (where == null
                                || (where.isVertex()
                                        ? run.paths().node(step) == where.vertex()
                                        : trace.touches(step, network, where))))
                .toArray();
        return new StepRows(run, steps.length, row -> steps[row]);
    }
}
