package org.waylight.engine.nearest;

import java.util.Comparator;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.verify.BruteForce;

/** The k nearest POIs by their definition: it measures every simple path to every POI. */
final class NearestReference extends BruteForce {
    @Override
    public Question question() {
        return Nearest.QUESTION;
    }

    @Override
    public void run(Search search) {
        reportBest(search, everyPathToEveryPoi(search), Comparator.comparingLong(Result::lengthMm));
    }
}
