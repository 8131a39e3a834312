package org.waylight.engine.access;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;

/** The whole answer to {@link Access}: every point's cost, the roads in bands, and the weight in each. Immutable. */
public final class AccessMap implements JunctionCosts {
    private final Query query;
    private final AccessField field;
    private final Demand demand;
    private final long limit;
    private final Bands bands;
    private final double[] weights;

    AccessMap(Query query, AccessField field, Demand demand) {
        this(query, field, demand, null);
    }

    private AccessMap(Query query, AccessField field, Demand demand, @Nullable Bands known) {
        this.query = query;
        this.field = field;
        this.demand = demand;
        limit = Math.round(
                1000 * (Access.isTimed(query) ? 60 * query.amount(Access.MINUTES) : query.amount(Access.WITHIN)));
        bands = new Bands(field, limit, known);
        weights = demand.byBand(bands);
    }

    /** Empty if the run answers another question, or stopped at a limit. */
    public static Optional<AccessMap> of(Answer answer) {
        return answer.finding(AccessMap.class);
    }

    /** Answers a query's settings on a map, with no trace and no limit on time. */
    public static AccessMap of(Solver solver, RoadMap map, Query query) {
        Search search = solver.aside(map, query);
        new MultiSourceSearch().run(search);
        return search.finding(AccessMap.class).orElseThrow();
    }

    /** The same query on another version of the map. */
    public AccessMap on(Solver solver, RoadMap other) {
        return of(solver, other, query);
    }

    /**
     * The same query on a version of the map that differs from this one only by having one more POI. Only the ground
     * that the POI wins is searched and divided anew.
     */
    public AccessMap with(Solver solver, RoadMap more, int poi) {
        return field.k() > map().pois().count()
                ? on(solver, more)
                : new AccessMap(query, field.with(more, poi), demand, bands);
    }

    /** The same query with no level kept off, which may be this one. */
    public AccessMap byAnyRoad(Solver solver) {
        return isSafeOnly() ? of(solver, map(), query.with(Access.MIN_LEVEL.id(), 1)) : this;
    }

    @Override
    public long costAt(int junction) {
        return field.costAtVertex(junction);
    }

    public Query query() {
        return query;
    }

    public RoadMap map() {
        return field.map();
    }

    public AccessField field() {
        return field;
    }

    public Bands bands() {
        return bands;
    }

    public Demand demand() {
        return demand;
    }

    /** In millimetres or milliseconds. A cost that equals it is within it. */
    public long limit() {
        return limit;
    }

    Objective objective() {
        return Access.QUESTION.objectiveOf(query);
    }

    /** A cost in words. */
    public String format(long cost) {
        return objective().format(cost / 1000.0);
    }

    /** Whether some levels are kept off. */
    public boolean isSafeOnly() {
        return field.costs().minLevel() > 1;
    }

    /** The metres of street, the homes or the people in one of the {@link Bands}. */
    public double weightIn(int band) {
        return weights[band];
    }

    public double weightWithin() {
        return Arrays.stream(weights, 0, Bands.WITHIN).sum();
    }

    /** The weight that is cut off, or on roads that are too risky. */
    public double weightWithNoWay() {
        return weights[Bands.CUT_OFF] + weights[Bands.TOO_RISKY];
    }

    /** How much more weight is within the limit than in another; negative if less is. */
    double gainWithinOver(AccessMap before) {
        return weightWithin() - before.weightWithin();
    }

    /** How much less weight has no way than in another; negative if more has none. */
    double gainConnectedOver(AccessMap before) {
        return before.weightWithNoWay() - weightWithNoWay();
    }

    /** A weight's share of all, from 0 to 1. */
    public double shareOf(double weight) {
        double total = Arrays.stream(weights).sum();
        return total == 0 ? 0 : weight / total;
    }
}
