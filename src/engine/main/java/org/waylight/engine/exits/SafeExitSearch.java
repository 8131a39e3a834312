package org.waylight.engine.exits;

import static org.waylight.engine.search.SearchStep.REPORT;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Shortfall;

/**
 * The answer to a moving query together with its safe exits: BASIC and ADV of Yung, Yiu and Lo, "A Safe-Exit Approach
 * for Efficient Network-Based Moving Range Queries" (sections 4 and 5).
 *
 * <p>It finds the results as a {@link PollingQuery} does. Then {@link RangeSafeRegion} or {@link KnnSafeRegion} finds
 * the connected stretch round the client in which they stay the same. ADV gives the same answer as BASIC with less
 * work.
 */
record SafeExitSearch(boolean isAdvanced) implements Algorithm {
    private static final PseudoCode FIND_RESULTS =
            PseudoCode.begin().searchLine("find the results, search on to 3r", REPORT);

    private static final PseudoCode FOR_EACH_POI = FIND_RESULTS
            .nextPhase()
            .line("S ← everywhere", RangeSafeRegion.Line.INITIAL_REGION)
            .line("for each place p that was met:", RangeSafeRegion.Line.NEXT_POI);

    private static final Listing BASIC = Listing.endingAfter(
            FOR_EACH_POI.line("  however near or far it is,").searchLine("  spread r from p"));

    private static final Listing ADVANCED = Listing.endingAfter(FOR_EACH_POI
            .line("  skip p by τ (rules 6, 7)", Exits.NEAR_RESULT, Exits.FAR_PLACE)
            .searchLine("  spread r from p (rule 5)", Exits.OUT_OF_REACH));

    /** The two phases that may follow {@link #FIND_RESULTS}: that of a range query, and that of the k nearest. */
    private record Listing(PseudoCode range, PseudoCode nearest) {
        static Listing endingAfter(PseudoCode rangeOfPoi) {
            PseudoCode range = rangeOfPoi.line("  S ← S ∩ that range, or S − it", RangeSafeRegion.Line.REFINE);
            return new Listing(range, range.nextPhase().searchLine("for k: grow S until a place ties"));
        }
    }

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
        return listing().nearest.lines();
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
        PollingQuery.Results results = PollingQuery.answer(search, roads, FIND_RESULTS);
        BoundedDijkstra fromClient = results.fromClient();
        boolean forNearest = Exits.isForNearest(search.query());
        long radiusMm = forNearest
                ? results.pois().stream().mapToLong(fromClient::poiMm).max().orElse(0)
                : Units.millimetres(search.query().amount(Exits.R));
        List<Leg> range = search.tracer().isOn()
                ? SegmentSet.range(roads, fromClient, radiusMm).legs()
                : List.of();
        SegmentSet region = forNearest
                ? new KnnSafeRegion(search, roads, results, listing().nearest, isAdvanced).compute()
                : new RangeSafeRegion(search, roads, results, listing().range).compute();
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

    private Listing listing() {
        return isAdvanced ? ADVANCED : BASIC;
    }
}
