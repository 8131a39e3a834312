package org.waylight.engine.example;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;

/**
 * A candidate for an {@link Example}: a query, and what was learnt by trying it.
 *
 * @param values those that were fitted, by parameter id; given ones take their place
 * @param subject the box round all that the view must hold
 * @param score how well it makes the question's point; only its ratio to the scores of the other candidates matters
 */
public record Scene(
        Pins pins, Map<String, Object> values, Optional<Algorithm> algorithm, Bounds subject, double score) {
    /** One with no fitted values, for the default algorithm, whose subject is its ends. */
    public static Scene at(Pins pins) {
        return new Scene(pins, Map.of(), Optional.empty(), Bounds.of(List.of(pins.start(), pins.end())), 1);
    }

    /** The same query with its score and its subject forgotten, so that a closer look can replace an estimate. */
    public Scene untried() {
        return new Scene(pins, values, algorithm, at(pins).subject, 1);
    }

    public Scene with(Parameter parameter, Object value) {
        Map<String, Object> more = new HashMap<>(values);
        more.put(parameter.id(), value);
        return new Scene(pins, more, algorithm, subject, score);
    }

    public Scene by(Algorithm shown) {
        return new Scene(pins, values, Optional.of(shown), subject, score);
    }

    public Scene showing(Bounds more) {
        return new Scene(pins, values, algorithm, subject.with(more), score);
    }

    /** Multiplies its score by a factor, such as one of {@link Scores}. */
    public Scene scored(double factor) {
        return new Scene(pins, values, algorithm, subject, score * factor);
    }
}
