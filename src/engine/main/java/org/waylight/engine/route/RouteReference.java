package org.waylight.engine.route;

import java.util.Comparator;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.verify.BruteForce;
import org.waylight.engine.verify.SimplePaths;

/** The shortest route by its definition: it measures every simple path between the two ends. */
final class RouteReference extends BruteForce {
    @Override
    public Question question() {
        return ShortestRoute.QUESTION;
    }

    @Override
    public void run(Search search) {
        SimplePaths.between(
                        search.map().network(),
                        search.query().from(),
                        search.query().to())
                .stream()
                .map(Route::new)
                .min(Comparator.comparingLong(Route::lengthMm))
                .ifPresent(search::conclude);
    }
}
