package org.waylight.engine.zones;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.verify.BruteForce;
import org.waylight.engine.verify.SimplePaths;

/** The cheapest route by road, by its definition: it prices every simple path. It gives only the cost. */
final class ZoneRoutingReference extends BruteForce {
    @Override
    public Question question() {
        return Zones.ROUTE;
    }

    @Override
    public void run(Search search) {
        Network network = search.map().network();
        PlainZoneCost prices = PlainZoneCost.of(search.map(), search.query());
        Map<Leg, Double> costOfLeg = new HashMap<>();
        ToDoubleFunction<List<Leg>> cost = path -> path.stream()
                .mapToDouble(leg -> costOfLeg.computeIfAbsent(leg, unpriced -> prices.ofLeg(network, leg)))
                .sum();
        SimplePaths.between(network, search.query().from(), search.query().to()).stream()
                .min(Comparator.comparingDouble(cost))
                .ifPresent(path -> search.conclude(ZoneRouteKind.costing(cost.applyAsDouble(path))));
    }
}
