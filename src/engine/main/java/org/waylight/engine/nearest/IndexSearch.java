package org.waylight.engine.nearest;

import java.util.List;
import java.util.Set;
import org.waylight.engine.search.Variable;
import org.waylight.engine.trace.Check;

/** An algorithm that reads its answer from an index through an {@link IndexQuery}, and so has that one's trace. */
interface IndexSearch extends NearestAlgorithm {
    @Override
    default List<Variable> variables() {
        return IndexQuery.VARIABLES;
    }

    @Override
    default Set<Check> checks() {
        return IndexQuery.CHECKS;
    }
}
