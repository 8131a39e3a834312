package org.waylight.engine.zones;

import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;

/** The kind of answer that is one {@link ZoneRoute}. Two are equally good if they cost the same. */
record ZoneRouteKind() implements AnswerKind<ZoneRoute> {
    /** Roads are cut at whole millimetres, so each border that a route crosses may move its cost by half of one. */
    private static final double ROAD_TOLERANCE_METRES = 0.01;

    /** The most by which {@code boundary} may miss the best line. */
    private static final double BOUNDARY_FACTOR = 1.002;

    /** What a reference concludes: a route of which only the cost is known. */
    static ZoneRoute costing(double cost) {
        return new ZoneRoute(List.of(), List.of(), cost, Double.NaN, Double.NaN, List.of());
    }

    @Override
    public Optional<ZoneRoute> read(Answer answer) {
        return answer.finding(ZoneRoute.class);
    }

    @Override
    public double[] invariants(Answer answer, ZoneRoute found) {
        return new double[] {found.cost()};
    }

    @Override
    public String describe(Answer answer, ZoneRoute found) {
        return "a cost of " + Units.number(found.cost());
    }

    @Override
    public Optional<String> flaw(Answer answer, ZoneRoute found) {
        return isOnRoads(answer) ? flawInPath(answer, found) : flawInLine(answer, found);
    }

    /**
     * On roads, and on open ground while all zones are free, every algorithm is exact. Otherwise the reference gives an
     * upper bound, which only {@code boundary} promises to come near.
     */
    @Override
    public boolean agrees(Answer answer, Answer reference) {
        if (read(answer).isEmpty() || read(reference).isEmpty()) {
            return read(answer).isEmpty() == read(reference).isEmpty();
        }
        double cost = read(answer).orElseThrow().cost();
        double expected = read(reference).orElseThrow().cost();
        if (isOnRoads(answer)) {
            return Math.abs(cost - expected) < ROAD_TOLERANCE_METRES;
        }
        if (Zones.highestAlpha(answer.map(), answer.query()) == 0) {
            return Math.abs(cost - expected) < TOLERANCE;
        }
        return !(answer.query().algorithm() instanceof BoundarySearch) || cost < expected * BOUNDARY_FACTOR + TOLERANCE;
    }

    private static boolean isOnRoads(Answer answer) {
        return answer.question().ends() == Question.Ends.TWO_ON_ROADS;
    }

    private static Optional<String> flawInPath(Answer answer, ZoneRoute found) {
        Network network = answer.map().network();
        Query query = answer.query();
        PlainZoneCost prices = PlainZoneCost.of(answer.map(), query);
        return Paths.flaw(network, query.from(), query.to(), found.path(), Units.millimetres(found.length()))
                .or(() -> {
                    double cost = found.path().stream()
                            .mapToDouble(leg -> prices.ofLeg(network, leg))
                            .sum();
                    return Math.abs(cost - found.cost()) < ROAD_TOLERANCE_METRES
                            ? Optional.empty()
                            : Optional.of("the path costs " + Units.number(cost));
                });
    }

    private static Optional<String> flawInLine(Answer answer, ZoneRoute found) {
        List<Point> ends = answer.query().points(answer.map());
        List<Point> line = found.line();
        PlainZoneCost prices = PlainZoneCost.of(answer.map(), answer.query());
        if (line.isEmpty() || !ends.equals(List.of(line.get(0), line.get(line.size() - 1)))) {
            return Optional.of("the line does not join the two ends");
        }
        if (!(Math.abs(PlainZoneCost.lengthOf(line) - found.length()) < TOLERANCE)) {
            return Optional.of("the line is " + Units.number(PlainZoneCost.lengthOf(line)) + " m long, not "
                    + Units.number(found.length()) + " m");
        }
        if (!(Math.abs(prices.ofLine(line) - found.cost()) < TOLERANCE)) {
            return Optional.of("the line costs " + Units.number(prices.ofLine(line)));
        }
        if (found.cost() > prices.ofLine(ends) + TOLERANCE) {
            return Optional.of("the straight line costs only " + Units.number(prices.ofLine(ends)));
        }
        return Optional.empty();
    }
}
