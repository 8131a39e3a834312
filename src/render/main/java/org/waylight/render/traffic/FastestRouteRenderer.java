package org.waylight.render.traffic;

import org.waylight.engine.search.Question;
import org.waylight.engine.traffic.FastestRoute;
import org.waylight.render.route.RouteRenderer;

/** The fastest route is drawn and explained as the shortest is, in seconds. */
public final class FastestRouteRenderer extends RouteRenderer {
    @Override
    public boolean serves(Question question) {
        return question.equals(FastestRoute.QUESTION);
    }
}
