package org.waylight.engine.nearest;

import java.util.Optional;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Shortfall;

/** An algorithm for {@link Nearest}. */
interface NearestAlgorithm extends Algorithm {
    @Override
    default Question question() {
        return Nearest.QUESTION;
    }

    @Override
    default Optional<String> explainShortfall(Search search) {
        return Shortfall.outOfReach(search);
    }
}
