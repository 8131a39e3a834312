package org.waylight.engine.traffic;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.RankedPlaces;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.verify.BruteForce;
import org.waylight.engine.verify.SmallMaps;

/**
 * The k POIs that are reached soonest, by their definition: it drives every simple path to every POI, leg by leg. Every
 * road must have travel times of its own, as those of {@link SmallMaps} have.
 */
final class FastestReference extends BruteForce {
    /** Places are compared by their travel times, which must be those of their paths. */
    static final RankedPlaces ANSWER_KIND = new RankedPlaces(
            RankedPlaces.BY_AMOUNT.rank(), (answer, result) -> flaw(answer, result.path(), result.seconds()));

    @Override
    public Question question() {
        return Fastest.QUESTION;
    }

    @Override
    public void run(Search search) {
        Stream<Result> timed = everyPathToEveryPoi(search)
                .map(way -> new Result(
                        way.poi(), way.lengthMm(), way.path(), seconds(search.map(), search.query(), way.path())));
        reportBest(search, timed, Comparator.comparingDouble(Result::seconds));
    }

    /** Part of a road takes its share of the whole road's time, read at the moment of entering the part. */
    static double seconds(RoadMap map, Query query, List<Leg> path) {
        Network network = map.network();
        double departure = query.amount(Fastest.DEPART);
        double seconds = 0;
        for (Leg leg : path) {
            TravelTimeProfile profile = network.travel(leg.road()).of(leg.toMm() < leg.fromMm());
            if (!profile.isKnown()) {
                throw new InputException(
                        "brute force needs travel times, and road \"" + network.id(leg.road()) + "\" has none");
            }
            seconds += profile.at(departure + seconds) * leg.lengthMm() / network.lengthMm(leg.road());
        }
        return seconds;
    }

    static Optional<String> flaw(Answer answer, List<Leg> path, double statedSeconds) {
        double driven = seconds(answer.map(), answer.query(), path);
        return Math.abs(driven - statedSeconds) <= AnswerKind.TOLERANCE
                ? Optional.empty()
                : Optional.of(
                        "the path takes " + Units.number(driven) + " s, not " + Units.number(statedSeconds) + " s");
    }
}
