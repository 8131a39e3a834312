package org.waylight.render.traffic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waylight.engine.Catalog;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;
import org.waylight.engine.traffic.Fastest;
import org.waylight.engine.traffic.TimeBounds;
import org.waylight.engine.traffic.Traffic;
import org.waylight.render.basemap.Overlay;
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

    @Override
    public Optional<Overlay> overlay(String id, Answer answer) {
        return id.equals("congestion")
                ? Optional.of(TrafficOverlays.congestion(
                        Traffic.of(new Solver(), answer.map()), answer.query().amount(Fastest.DEPART)))
                : Optional.empty();
    }

    /** The facts "lower:ID" and "upper:ID" are a junction's bounds on the time to a place, in seconds. */
    @Override
    public OptionalDouble fact(Answer answer, List<String> words) {
        if (words.size() != 2 || !List.of("lower", "upper").contains(words.get(0))) {
            return OptionalDouble.empty();
        }
        TimeBounds bounds = TimeBounds.of(new Solver(), answer.map());
        int junction = answer.map().network().junctions().indexOf(words.get(1));
        return OptionalDouble.of(
                words.get(0).equals("lower") ? bounds.lowerSeconds(junction) : bounds.upperSeconds(junction));
    }
}
