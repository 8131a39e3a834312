package org.waylight.engine.traffic;

import java.util.List;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.search.RunState;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Trace;

/** The variables of the time-dependent searches, under the symbols of Cruz, Nascimento and Macêdo. */
final class TimeVariables {
    /** The time in which k places are sure to be reached. */
    static final String KTH_BOUND = "Q_U(k)";

    static final List<Variable> OF_ROUTE = List.of(
            Variables.ofCurrent("u", "last taken from Q", Variables::place),
            Variables.ofCurrent("TT_u", "the travel time to it", Variables::amount),
            Variables.ofCurrent("AT_u", "the time of arrival there", TimeVariables::arrival),
            Variables.ofNext("v", "its neighbour", Variables::place),
            Variables.label("TT_v"),
            Variables.ofNext("H(v)", "a lower bound on the time left", Variables::estimate)
                    .onlyIf(Trace::hasEstimates));

    static final List<Variable> OF_NEARBY = Variables.plus(
            OF_ROUTE, Variables.watched(KTH_BOUND, "k places are reached by then"), Variables.found("|S_NN|"));

    private TimeVariables() {}

    private static String arrival(RunState at, int path) {
        return TimeOfDay.format(
                (at.answer().query().amount(Fastest.DEPART) + at.trace().amount(path)) % TimeOfDay.DAY);
    }
}
