package org.waylight.engine.exits;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Scores;
import org.waylight.engine.example.Trials;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;

/**
 * Starts whose safe region is large beside the spread of their results, and has several exits.
 *
 * <p>A client's answer holds at least until it has moved half of the gap between its last result and the next place. So
 * r is put in the middle of a wide gap, and only the starts with the widest gaps have their regions worked out.
 */
final class ExitsExamples {
    private static final int STARTS = 100;
    private static final int FINALISTS = 12;
    private static final long BUDGET = 70_000;
    private static final long FINAL_BUDGET = 40_000;

    /** A range may hold so many places more than k, if the gap behind them is wider. */
    private static final int MOST_EXTRA_PLACES = 1;

    private ExitsExamples() {}

    static List<Scene> of(Trials trials) {
        boolean isForNearest = trials.isGiven(Question.K) && !trials.isGiven(Exits.R);
        Object form = trials.valueOr(Exits.FORM, isForNearest ? "nearest" : "range");
        List<Scene> estimated = trials.starts(STARTS, BUDGET)
                .flatMap(start -> withGaps(trials, start.with(Exits.FORM, form), form.equals("range")))
                .toList();
        return trials.within(FINAL_BUDGET, trials.best(FINALISTS, estimated).stream())
                .map(candidate -> withRegion(trials, candidate))
                .toList();
    }

    private static Stream<Scene> withGaps(Trials trials, Scene start, boolean isForRange) {
        int most = trials.k() + (isForRange ? MOST_EXTRA_PLACES : 0);
        List<Result> nearest = nearestOnTwoWayRoads(trials, start, most + 1);
        if (nearest.isEmpty()) {
            return Stream.of(start.scored(0));
        }
        return IntStream.rangeClosed(Math.min(trials.k(), nearest.size()), Math.min(most, nearest.size()))
                .mapToObj(count -> {
                    List<Result> results = nearest.subList(0, count);
                    double last = Units.metres(results.get(count - 1).lengthMm());
                    double next = count < nearest.size()
                            ? Units.metres(nearest.get(count).lengthMm())
                            : 2 * last;
                    Scene shown = start.showing(trials.boundsOfResults(results));
                    return (isForRange ? shown.with(Exits.R, between(last, next)) : shown)
                            .scored(Scores.ofPlaces(trials, shown, results) * Scores.ramp(1 - last / next, 0, 0.6));
                });
    }

    private static List<Result> nearestOnTwoWayRoads(Trials trials, Scene start, int count) {
        return trials.answer(trials.query(start, new PollingQuery())
                        .with(Exits.FORM.id(), "nearest")
                        .with(Question.K.id(), Math.min(count, Question.K.max())))
                .results();
    }

    /** The middle of a gap, in whole metres if the gap is wide enough for that. */
    private static double between(double last, double next) {
        double middle = Math.min((last + next) / 2, Exits.R.max());
        return next - last > 2 ? Math.rint(middle) : middle;
    }

    private static Scene withRegion(Trials trials, Scene estimated) {
        Answer answer = trials.answer(estimated, SafeExitSearch.ADVANCED);
        Scene bare = estimated.untried();
        return answer.finding(SafeRegion.class)
                .map(region -> {
                    Bounds box = trials.boundsOf(region.legs());
                    Scene shown = bare.showing(box).showing(trials.boundsOfResults(answer.results()));
                    Bounds view = trials.frameOf(shown);
                    double share = Math.sqrt(box.width() / view.width() * box.height() / view.height());
                    return shown.scored(Math.sqrt(Scores.ofPlaces(trials, shown, answer.results()))
                            * Scores.ramp(share, 0.15, 0.55)
                            * Scores.ramp(region.exits().size(), 1, 6)
                            * Scores.ramp(region.exits().size(), 120, 25));
                })
                .orElse(bare.scored(0));
    }
}
