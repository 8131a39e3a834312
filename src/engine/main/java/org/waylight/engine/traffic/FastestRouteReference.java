package org.waylight.engine.traffic;

import java.util.Comparator;
import java.util.Optional;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.route.RouteKind;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.verify.BruteForce;
import org.waylight.engine.verify.SimplePaths;

/** The fastest route by its definition: it drives every simple path between the two ends, leg by leg. */
final class FastestRouteReference extends BruteForce {
    /** Routes are compared by their travel times, which must be those of their paths. */
    static final class Kind extends RouteKind {
        @Override
        public double[] invariants(Answer answer, Route found) {
            return new double[] {found.seconds()};
        }

        @Override
        public String describe(Answer answer, Route found) {
            return "a route of " + Units.duration(found.seconds());
        }

        @Override
        public Optional<String> flaw(Answer answer, Route found) {
            return super.flaw(answer, found).or(() -> FastestReference.flaw(answer, found.path(), found.seconds()));
        }
    }

    @Override
    public Question question() {
        return FastestRoute.QUESTION;
    }

    @Override
    public void run(Search search) {
        Query query = search.query();
        SimplePaths.between(search.map().network(), query.from(), query.to()).stream()
                .map(path -> new Route(path).taking(FastestReference.seconds(search.map(), query, path)))
                .min(Comparator.comparingDouble(Route::seconds))
                .ifPresent(search::conclude);
    }
}
