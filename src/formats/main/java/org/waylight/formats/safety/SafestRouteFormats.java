package org.waylight.formats.safety;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.safety.SafestRoute;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.formats.route.RouteFormats;

/** Adds to a safest route its exposure, as for the way to a safest place. */
public final class SafestRouteFormats extends RouteFormats {
    @Override
    public boolean serves(Question question) {
        return question.equals(SafestRoute.QUESTION);
    }

    @Override
    public ObjectNode measures(RoadMap map, Result result) {
        return new SafetyFormats().measures(map, result);
    }
}
