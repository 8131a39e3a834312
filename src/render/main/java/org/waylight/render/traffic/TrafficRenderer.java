package org.waylight.render.traffic;

import java.util.List;
import org.waylight.engine.Catalog;
import org.waylight.engine.search.Question;
import org.waylight.engine.traffic.Fastest;
import org.waylight.render.scene.MissedPlace;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.scene.QueueColumn;
import org.waylight.render.trace.Replay;

/** The fastest places are drawn plainly. */
public final class TrafficRenderer implements QuestionRenderer {
    @Override
    public boolean serves(Question question) {
        return question.equals(Fastest.QUESTION);
    }

    /** Asks by plain expansion, since the bounds of A* would have to be built again for a map of one POI. */
    @Override
    public String whyNot(MissedPlace place) {
        return place.explain(place.askAlone(Catalog.algorithm(Fastest.QUESTION.id(), "td-ne")));
    }

    @Override
    public List<QueueColumn> queueColumns(Replay replay) {
        return QueueColumn.usual(replay, "TT", "H", "TT + H");
    }
}
