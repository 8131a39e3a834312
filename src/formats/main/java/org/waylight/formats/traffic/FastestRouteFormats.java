package org.waylight.formats.traffic;

import org.waylight.engine.search.Question;
import org.waylight.engine.traffic.FastestRoute;
import org.waylight.formats.route.RouteFormats;

/** Exports the fastest route as any other, which includes its time. */
public final class FastestRouteFormats extends RouteFormats {
    @Override
    public boolean serves(Question question) {
        return question.equals(FastestRoute.QUESTION);
    }
}
