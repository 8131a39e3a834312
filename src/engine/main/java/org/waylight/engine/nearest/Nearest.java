package org.waylight.engine.nearest;

import java.util.List;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;

/** The question "which places are closest by road?" and the algorithms that answer it. */
public final class Nearest {
    public static final Question QUESTION =
            new Question("nearest", "Nearest", "Which places are closest by road?", List.of(Question.K), false);

    private static final Algorithm EXPANSION = new NetworkExpansion();

    private Nearest() {}

    /** The one that needs no index. */
    public static Algorithm byExpansion() {
        return EXPANSION;
    }

    /** The default comes first. */
    public static List<Algorithm> algorithms() {
        return List.of(EXPANSION);
    }
}
