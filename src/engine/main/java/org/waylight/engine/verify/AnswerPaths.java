package org.waylight.engine.verify;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.PathIndex;
import org.waylight.engine.trace.Tolerance;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;

/** Finds the paths in a trace that are its run's answer. */
public final class AnswerPaths {
    private AnswerPaths() {}

    /**
     * For each reported place, the path that led to it, or {@link Tracer#NONE} if the trace has none. For a route it is
     * the path to the destination, or the two halves that met, or nothing.
     */
    public static List<Integer> of(Answer answer, PathIndex paths) {
        Trace trace = paths.trace();
        if (!trace.markedAnswers().isEmpty()) {
            return trace.markedAnswers();
        }
        if (answer.question().ends() != Question.Ends.TWO_ON_ROADS) {
            return ofReports(paths);
        }
        int goal = paths.nodeAt(answer.query().to());
        boolean isFound = answer.question().answerKind().read(answer).isPresent();
        return IntStream.range(trace.searchStart(trace.size()), isFound ? trace.size() : 0)
                .filter(step -> trace.kind(step) == EventKind.QUEUE && paths.node(step) == goal)
                .boxed()
                .reduce((kept, later) -> goesBefore(paths, later, kept, trace.size()) ? later : kept)
                .stream()
                .toList();
    }

    /** A path that was settled by some position goes before one that was not, and else the later one does. */
    private static boolean goesBefore(PathIndex paths, int later, int kept, int position) {
        return kept == Tracer.NONE || paths.isSettledAt(later, position) || !paths.isSettledAt(kept, position);
    }

    /** A report has a place and an amount, and its path is the one that was queued there with that amount. */
    private static List<Integer> ofReports(PathIndex paths) {
        Trace trace = paths.trace();
        Map<Integer, List<Integer>> ranksAtNode = IntStream.range(0, trace.resultsAt(trace.size()))
                .boxed()
                .collect(Collectors.groupingBy(rank -> paths.node(trace.positionOfResult(rank) - 1)));
        BitSet reportedNodes = new BitSet();
        ranksAtNode.keySet().forEach(reportedNodes::set);
        List<Integer> found = new ArrayList<>(Collections.nCopies(trace.resultsAt(trace.size()), Tracer.NONE));
        for (int step = 0; step < trace.size(); step++) {
            if (trace.kind(step) != EventKind.QUEUE || !reportedNodes.get(paths.node(step))) {
                continue;
            }
            for (int rank : ranksAtNode.getOrDefault(paths.node(step), List.of())) {
                int report = trace.positionOfResult(rank) - 1;

                if (step < report
                        && !Tolerance.OF_THOUSANDTHS.differ(trace.amount(step), trace.amount(report))
                        && goesBefore(paths, step, found.get(rank), report)) {
                    found.set(rank, step);
                }
            }
        }
        return found;
    }
}
