package org.waylight.engine.safety;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.RunState;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;

/** The variables of the safest searches, under the symbols of Biswas, Hashem and Cheema. */
final class SafetyVariables {
    static final String CITATION = "Biswas, Hashem and Cheema";

    /** The score of the k-th safest path that is known, by which rule 7 prunes. */
    static final String KTH_SCORE = "s_k";

    private static final List<Variable> OF_PATHS = List.of(
            Variables.ofCurrent("v_i", "the end of pt", Variables::place),
            Variables.ofCurrent("dist(pt)", "its length", Variables::amount),
            Variables.ofCurrent("pss(pt)", "its path safety score", SafetyVariables::scoreOf),
            Variables.ofNext("v_j", "the end of pt′", Variables::place),
            Variables.ofNext("dist(pt′)", "its length", Variables::amount),
            Variables.ofNext("pss(pt′)", "its path safety score", SafetyVariables::scoreOf));

    static final List<Variable> OF_ROUTE = Variables.plus(
            OF_PATHS, Variable.of("D_sh", "the shortest settled there", SafetyVariables::shortestSettled));

    static final List<Variable> OF_NEARBY = Variables.plus(OF_ROUTE, Variables.found("|A|"));

    /** A vertex may settle many labels, and the order is by safety, so only these checks apply. */
    static final Set<Check> CHECKS = Collections.unmodifiableSet(EnumSet.of(
            Check.KEYS_NEVER_FALL, Check.PARENT_SETTLED_FIRST, Check.COST_MATCHES_PATH, Check.RESULT_SETTLED_FIRST));

    private SafetyVariables() {}

    /** Sets s_k in a traced run. */
    static void watchKth(Search search, Candidate kth) {
        if (search.tracer().isOn()) {
            double limit = Units.metres(SafestNearby.limitMm(search.query()));
            search.tracer()
                    .watch(
                            KTH_SCORE,
                            score(
                                    search.map(),
                                    search.query(),
                                    limit,
                                    kth.result().path()));
        }
    }

    /**
     * A path's safety score by a query's measure. For exposure it is definition 2: one over the metres on each level s,
     * weighted by d_c to the power of the number of levels above s.
     */
    static String score(RoadMap map, Query query, double limitMetres, List<Leg> path) {
        Measure measure = SafestNearby.measureOf(query);
        if (measure == Measure.PRODUCT) {
            return Objective.VALUE.format(Math.exp(ParetoFront.logOfProduct(map, path)));
        }
        if (Paths.lengthMm(path) == 0) {
            return "∞";
        }
        if (measure == Measure.MINIMUM) {
            return "level " + ParetoFront.worstLevel(map, path);
        }
        double sum = 0;
        for (long onLevelMm : map.safety().exposureMm(path)) {
            sum = sum * limitMetres + Units.metres(onLevelMm);
        }
        return "1/"
                + (sum < 1e6
                        ? Objective.VALUE.format(sum)
                        : String.format(Locale.ROOT, "%.4g", sum).replaceFirst("e\\+0?", "e"));
    }

    private static String scoreOf(RunState at, int path) {
        Answer answer = at.answer();
        long limitMm = answer.finding(Allowance.class)
                .map(Allowance::limitMm)
                .orElseGet(() -> SafestNearby.limitMm(answer.query()));
        return score(
                answer.map(), answer.query(), Units.metres(limitMm), at.paths().legsOf(path));
    }

    /** At the end of pt′, or of pt if the step weighs no extension. */
    private static Variable.Value shortestSettled(RunState at) {
        int path = at.next() != Tracer.NONE ? at.next() : at.current();
        return path == Tracer.NONE
                ? Variable.Value.UNSET
                : Variable.Value.after(shortestSettled(at, path, at.step()), shortestSettled(at, path, at.step() + 1));
    }

    private static String shortestSettled(RunState at, int path, int position) {
        Trace trace = at.trace();
        int node = at.paths().node(path);
        return at.format(IntStream.range(trace.searchStart(at.step() + 1), position)
                .filter(step -> at.paths().node(step) == node && trace.kind(step) == EventKind.SETTLE)
                .mapToDouble(trace::amount)
                .min()
                .orElse(Double.POSITIVE_INFINITY));
    }
}
