package org.waylight.render.traffic;

import java.util.List;
import org.waylight.engine.search.Question;
import org.waylight.engine.traffic.FastestRoute;
import org.waylight.render.route.RouteRenderer;
import org.waylight.render.scene.QueueColumn;
import org.waylight.render.trace.Replay;

/** The fastest route is drawn and explained as the shortest is, in seconds. */
public final class FastestRouteRenderer extends RouteRenderer {
    @Override
    public boolean serves(Question question) {
        return question.equals(FastestRoute.QUESTION);
    }

    @Override
    public List<QueueColumn> queueColumns(Replay replay) {
        return QueueColumn.usual(replay, "TT", "H", "TT + H");
    }
}
