package org.waylight.engine.search;

import java.util.List;

/**
 * Something that can be asked of a map.
 *
 * @param prompt the question in plain words
 * @param usesSafety whether the answer depends on the roads' levels
 */
public record Question(String id, String title, String prompt, List<Parameter> parameters, boolean usesSafety) {
    /** A question with no parameters and no results stands for the building of an index. */
    public static Question construction(String id, String title, boolean usesSafety) {
        return new Question(id, title, "", List.of(), usesSafety);
    }

    public boolean isConstruction() {
        return parameters.isEmpty();
    }

    /** How many places to find. */
    public static final Parameter.Amount K = new Parameter.Amount("k", "Places", "k", "", 1, 1_000_000, 50, 5.0);
}
