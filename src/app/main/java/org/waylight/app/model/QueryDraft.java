package org.waylight.app.model;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;

/**
 * The form as it stood at one moment. It becomes a query on a worker's thread, since snapping the ends can be slow and
 * can fail.
 */
record QueryDraft(
        RoadMap map,
        Question.Ends ends,
        Point start,
        Point end,
        Map<String, Object> values,
        Set<PruningRule> rulesOff) {
    /** Every parameter is given, as every one has a value in the form. */
    Query by(Algorithm algorithm) {
        Map<String, Object> settings = Query.parametersOf(algorithm).stream()
                .collect(Collectors.toMap(Parameter::id, parameter -> parameter.valueAmong(values)));
        List<String> off = algorithm.rules().stream()
                .filter(rulesOff::contains)
                .map(PruningRule::id)
                .toList();
        return Query.placed(algorithm, ends, map.network(), start, end).withAll(settings, off);
    }

    Query byDefault(Question question) {
        Query first = by(Catalog.algorithms(question).get(0));
        Algorithm chosen = Catalog.byDefault(map, first).algorithm();
        return chosen.equals(first.algorithm()) ? first : by(chosen);
    }
}
