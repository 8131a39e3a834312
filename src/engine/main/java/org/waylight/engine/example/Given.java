package org.waylight.engine.example;

import java.util.Map;
import java.util.Optional;
import org.waylight.engine.map.Point;

/**
 * What the user has already set. An {@link Example} keeps it exactly, and the rest is fitted round it.
 *
 * @param values by parameter id. One that the question has no parameter for, or that its parameter refuses, is ignored
 */
public record Given(Optional<Point> start, Optional<Point> end, Map<String, Object> values) {
    public static final Given NOTHING = new Given(Optional.empty(), Optional.empty(), Map.of());

    public Given {
        values = Map.copyOf(values);
    }
}
