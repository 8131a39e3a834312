package org.waylight.engine.example;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.Algorithm;

/**
 * A query that shows what a question is for, and the view in which to show it.
 *
 * @param end a usable destination, even if the question has none
 * @param values of the question's own parameters, by id; each is a {@link Double} or a {@link String}
 * @param algorithm the one that shows most; empty for the default
 * @param area holds the answer, its ends and what it is compared with, with a little room round them
 */
public record Example(Point start, Point end, Map<String, Object> values, Optional<Algorithm> algorithm, Bounds area) {
    public Example {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }
}
