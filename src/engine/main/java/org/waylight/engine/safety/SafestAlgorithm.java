package org.waylight.engine.safety;

import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Shortfall;
import org.waylight.engine.search.Variable;

/** An algorithm for {@link SafestNearby}. If it finds too few places, it says how far d_c would have to be raised. */
interface SafestAlgorithm extends Algorithm {
    @Override
    default Question question() {
        return SafestNearby.QUESTION;
    }

    @Override
    default List<Variable> variables() {
        return SafetyVariables.OF_NEARBY;
    }

    @Override
    default Optional<String> explainShortfall(Search search) {
        int found = search.found();
        if (found == search.wanted()) {
            return Shortfall.outOfReach(search);
        }
        List<Long> nearestMm = ShortestWays.toNearestMm(search.aside(), found + 1);
        if (nearestMm.size() <= found) {
            return Shortfall.outOfReach(search);
        }
        String distance = Units.distance(Units.metres(nearestMm.get(found)));
        return Optional.of(
                found == 0
                        ? "The nearest place is " + distance + " away: raise the longest trip, d_c."
                        : "Only " + Units.count(found, "place") + " in reach. The next is " + distance
                                + " away: raise the longest trip, d_c.");
    }
}
