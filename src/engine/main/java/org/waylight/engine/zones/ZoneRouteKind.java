package org.waylight.engine.zones;

import java.util.Optional;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;

/** The kind of answer that is one {@link ZoneRoute}. Two are equally good if they cost the same. */
record ZoneRouteKind() implements AnswerKind<ZoneRoute> {
    @Override
    public Optional<ZoneRoute> read(Answer answer) {
        return answer.finding(ZoneRoute.class);
    }

    @Override
    public double[] invariants(Answer answer, ZoneRoute found) {
        return new double[] {found.cost()};
    }

    @Override
    public String describe(Answer answer, ZoneRoute found) {
        return "a cost of " + Units.number(found.cost());
    }
}
