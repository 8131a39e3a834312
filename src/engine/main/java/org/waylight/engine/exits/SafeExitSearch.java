package org.waylight.engine.exits;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Shortfall;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;

/**
 * The answer to a moving query together with its safe exits: BASIC and ADV of Yung, Yiu and Lo, "A Safe-Exit Approach
 * for Efficient Network-Based Moving Range Queries" (sections 4 and 5).
 *
 * <p>It finds the results as a {@link PollingQuery} does. Then {@link RangeSafeRegion} or {@link KnnSafeRegion} finds
 * the connected stretch round the client in which they stay the same. ADV gives the same answer as BASIC with less
 * work.
 */
record SafeExitSearch(boolean isAdvanced) implements Algorithm {
    private static final List<Variable> VARIABLES = List.of(
            Variables.ofCurrent("n", "last taken from Q", Variables::place),
            Variables.ofCurrent("dist(n)", "from where this search began", Variables::amount),
            Variables.found("|R|"),
            Variables.watched(RangeSafeRegion.POI, "the place whose range is sought"),
            Variables.watched(RangeSafeRegion.POI_DISTANCE, "its distance from the client"),
            Variables.watched(RangeSafeRegion.TAU, "how far S reaches from the client"),
            Variables.watched(Exits.REGION_SIZE, "the stretches of road in S", Units::number));

    @Override
    public Question question() {
        return Exits.QUESTION;
    }

    @Override
    public String id() {
        return isAdvanced ? "advanced" : "basic";
    }

    @Override
    public String title() {
        return isAdvanced ? "Advanced, with pruning" : "Basic";
    }

    @Override
    public List<String> pseudoCode() {
        return ExitListings.of(isAdvanced, false).region().lines();
    }

    @Override
    public String citation() {
        return ExitListings.of(isAdvanced, false).citation();
    }

    @Override
    public List<Variable> variables() {
        return VARIABLES;
    }

    @Override
    public boolean applies(PruningRule rule, Function<Parameter, Object> values) {
        return !values.apply(Exits.FORM).equals("nearest");
    }

    @Override
    public List<PruningRule> rules() {
        return isAdvanced ? List.of(Exits.OUT_OF_REACH, Exits.NEAR_RESULT, Exits.FAR_PLACE) : List.of();
    }

    @Override
    public List<Parameter> parameters() {
        return isAdvanced ? List.of(Exits.ORDER) : List.of();
    }

    @Override
    public boolean reads(Parameter parameter, Function<Parameter, Object> values) {
        return parameter.equals(Exits.FORM)
                || parameter.equals(Question.K) == values.apply(Exits.FORM).equals("nearest");
    }

    @Override
    public void run(Search search) {
        TwoWayRoads roads = search.untimed(() -> TwoWayRoads.of(search.solver(), search.map()));
        if (!roads.isSymmetric) {
            search.remark("Safe exits take every road as two-way, though this map has one-way roads"
                    + (roads.network.restrictsTurns() ? " or turn restrictions." : "."));
        }
        boolean forNearest = Exits.isForNearest(search.query());
        ExitListings listing = ExitListings.of(isAdvanced, forNearest);
        search.tracer().follow(listing.region().citing(listing.citation()));
        PollingQuery.Results results = PollingQuery.answer(search, roads, listing.results());
        BoundedDijkstra fromClient = results.fromClient();
        long radiusMm = forNearest
                ? results.pois().stream().mapToLong(fromClient::poiMm).max().orElse(0)
                : Units.millimetres(search.query().amount(Exits.R));
        List<Leg> range = search.tracer().isOn()
                ? SegmentSet.range(roads, fromClient, radiusMm).legs()
                : List.of();
        SegmentSet region = forNearest
                ? new KnnSafeRegion(search, roads, results, listing.region(), isAdvanced).compute()
                : new RangeSafeRegion(search, roads, results, listing.region()).compute();
        search.conclude(new SafeRegion(region.legs(), region.exits(), range));
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        if (Exits.isForNearest(search.query()) || search.map().pois().count() == 0) {
            return Shortfall.outOfReach(search);
        }
        return Optional.of("No place is within r. At each exit one comes into range.")
                .filter(text -> search.found() == 0);
    }
}
