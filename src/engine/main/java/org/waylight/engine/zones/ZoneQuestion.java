package org.waylight.engine.zones;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.Zone;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.Check;

/** A question whose answer is the route of least cost, where a metre inside a zone costs less than one outside. */
abstract class ZoneQuestion extends Question {
    ZoneQuestion(String id, String title, String prompt, Ends ends) {
        super(id, title, prompt, ends, new Objective("cheapest", "cost", Units::distance), List.of(Zones.ALPHA));
    }

    @Override
    public Set<Check> checks() {
        return EnumSet.of(Check.KEYS_NEVER_FALL, Check.PARENT_SETTLED_FIRST);
    }

    @Override
    public AnswerKind<ZoneRoute> answerKind() {
        return new ZoneRouteKind();
    }

    /**
     * The zone graphs win only if all zones are free. Once any zone has a cost, be it the query's or its own, they take
     * long to build on roads, and are a heuristic on open ground.
     */
    @Override
    public Algorithm defaultAmong(List<Algorithm> offered, RoadMap map, Query query) {
        return Zones.highestAlpha(map, query) > 0 ? offered.get(0) : super.defaultAmong(offered, map, query);
    }

    /** Scatters a few zones over the map. Half of the queries are at alpha 0, where every algorithm is exact. */
    @Override
    public Problem randomProblem(Random random, Problem bare) {
        int side = (int) bare.map().network().junctions().bounds().width() + 1;
        int count = random.nextInt(6);
        List<Zone> zones = random.nextInt(4) == 0
                ? RandomZones.onLattice(random, side, count)
                : RandomZones.over(random, side, count, random.nextBoolean());
        return bare.on(bare.map().withZones(zones))
                .with(Zones.ALPHA, random.nextBoolean() ? 0 : (1 + random.nextInt(9)) / 10.0);
    }
}
