package org.waylight.engine.example;

import java.util.List;
import org.waylight.engine.search.Question;

/** A {@link Question} that knows what makes a good example of it. Any other question gets a plain one. */
public interface ExampleSource {
    /**
     * Tries some queries and scores each. The work must be bounded by counts and not by time, so that the choice is the
     * same on every machine. If it returns none, a plain example is used.
     */
    List<Scene> candidates(Trials trials);
}
