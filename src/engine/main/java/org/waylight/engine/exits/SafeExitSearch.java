package org.waylight.engine.exits;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Shortfall;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;

/**
 * The answer to a moving query together with its safe exits. It finds the results as a {@link PollingQuery} does, and
 * then the connected stretch round the client in which they stay the same. All three methods give the same answer.
 */
enum SafeExitSearch implements Algorithm {
    /** ADV of Yung, Yiu and Lo (section 5), by {@link RangeSafeRegion}, or else {@link KnnSafeRegion}. */
    ADVANCED("advanced", "Advanced, with pruning"),
    /** Their BASIC (section 4), by the same classes. */
    BASIC("basic", "Basic"),
    /** Waylight's own, by {@link GrowingRangeRegion} or {@link GrowingKnnRegion}. */
    GROWING("growing", "Growing from the client");

    private static final List<Variable> VARIABLES = List.of(
            Variables.ofCurrent("n", "last taken from Q", Variables::place),
            Variables.ofCurrent("dist(n)", "from where this search began", Variables::amount),
            Variables.found("|R|"),
            Variables.watched(RangeSafeRegion.POI, "the place whose range is sought"),
            Variables.watched(RangeSafeRegion.POI_DISTANCE, "its distance from the client"),
            Variables.watched(RangeSafeRegion.TAU, "how far S reaches from the client"),
            Variables.watched(Exits.REGION_SIZE, "the stretches of road in S", Units::number));

    private final String id;
    private final String title;

    SafeExitSearch(String id, String title) {
        this.id = id;
        this.title = title;
    }

    @Override
    public Question question() {
        return Exits.QUESTION;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<String> pseudoCode() {
        return listing(false).region().lines();
    }

    @Override
    public String citation() {
        return listing(false).citation();
    }

    @Override
    public List<Variable> variables() {
        return this == GROWING
                ? VARIABLES.stream()
                        .filter(variable -> !variable.symbol().equals(RangeSafeRegion.TAU))
                        .toList()
                : VARIABLES;
    }

    /** Whoever changes the order or turns a rule off means the algorithm that has them. */
    @Override
    public boolean isDefaultFor(Query query) {
        return this == GROWING
                && query.value(Exits.ORDER).equals(Exits.ORDER.preset())
                && ADVANCED.rules().stream().allMatch(query::uses);
    }

    @Override
    public boolean applies(PruningRule rule, Function<Parameter, Object> values) {
        return !values.apply(Exits.FORM).equals("nearest");
    }

    @Override
    public List<PruningRule> rules() {
        return this == ADVANCED ? List.of(Exits.OUT_OF_REACH, Exits.NEAR_RESULT, Exits.FAR_PLACE) : List.of();
    }

    @Override
    public List<Parameter> parameters() {
        return this == ADVANCED ? List.of(Exits.ORDER) : List.of();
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
        ExitListings listing = listing(forNearest);
        search.tracer().follow(listing.region().citing(listing.citation()));
        PollingQuery.Results results = PollingQuery.answer(search, roads, listing.results());
        List<Leg> range = search.tracer().isOn() ? rangeOf(search, roads, results) : List.of();
        SegmentSet region = regionOf(search, roads, results, listing.region());
        search.conclude(new SafeRegion(region.legs(), region.exits(), range));
    }

    private ExitListings listing(boolean forNearest) {
        return this == GROWING ? ExitListings.ofGrowing(forNearest) : ExitListings.of(this == ADVANCED, forNearest);
    }

    private static List<Leg> rangeOf(Search search, TwoWayRoads roads, PollingQuery.Results results) {
        BoundedDijkstra fromClient = results.fromClient();
        long radiusMm = Exits.isForNearest(search.query())
                ? results.pois().stream().mapToLong(fromClient::poiMm).max().orElse(0)
                : Units.millimetres(search.query().amount(Exits.R));
        return SegmentSet.range(roads, fromClient, radiusMm).legs();
    }

    private SegmentSet regionOf(Search search, TwoWayRoads roads, PollingQuery.Results results, PseudoCode code) {
        if (Exits.isForNearest(search.query())) {
            return this == GROWING
                    ? new GrowingKnnRegion(search, roads, results, code).compute()
                    : new KnnSafeRegion(search, roads, results, code, this == ADVANCED).compute();
        }
        return this == GROWING
                ? new GrowingRangeRegion(search, roads, results, code).compute()
                : new RangeSafeRegion(search, roads, results, code).compute();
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
