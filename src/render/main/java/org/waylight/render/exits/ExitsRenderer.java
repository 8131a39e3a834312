package org.waylight.render.exits;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.Catalog;
import org.waylight.engine.exits.Exits;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.exits.TripLog;
import org.waylight.engine.exits.TripSimulation;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.render.canvas.Pen;
import org.waylight.render.scene.EndMarkers;
import org.waylight.render.scene.MissedPlace;
import org.waylight.render.scene.QuestionRenderer;

/** Draws and narrates a client's safe region, and its trip. The region and its exits are the answer's figures. */
public final class ExitsRenderer implements QuestionRenderer {
    @Override
    public boolean serves(Question question) {
        return question.equals(Exits.QUESTION) || question.equals(TripSimulation.QUESTION);
    }

    @Override
    public boolean hidesSearch(Answer answer) {
        return answer.finding(SafeRegion.class).isPresent();
    }

    /** The client is drawn where it is now, which may be far from where it last asked. A trip draws its own. */
    @Override
    public void paintEnds(Pen pen, Answer answer, @Nullable Point pin) {
        if (answer.finding(TripLog.class).isEmpty()) {
            Network network = answer.map().network();
            Point client = pin == null
                    ? network.pointAt(answer.query().from())
                    : Snap.findEnd(network, pin, Snap.DEFAULT_LIMIT_METRES)
                            .map(network::pointAt)
                            .orElse(pin);
            EndMarkers.start(pen, answer.map(), client, pin);
        }
    }

    @Override
    public Stream<Point> outline(Answer answer) {
        return answer.finding(TripLog.class)
                .map(log -> answer.map().network().pointsAlong(log.trip().legs().stream()))
                .orElseGet(() -> QuestionRenderer.super.outline(answer));
    }

    @Override
    public String outcome(Answer answer) {
        return answer.finding(TripLog.class)
                .map(TripLog::last)
                .map(end -> "The trip took " + Units.count(end.exits().messages(), "call") + " by exits, and "
                        + Units.number(end.polling().messages()) + " by polling each second.")
                .or(() -> answer.finding(SafeRegion.class)
                        .map(region ->
                                "Found " + Units.count(answer.results().size(), "place") + ", and a safe region with "
                                        + Units.count(region.exits().size(), "exit") + "."))
                .orElseGet(() -> QuestionRenderer.super.outcome(answer));
    }

    /** The facts "exits" and "region" are the number of the safe exits and the metres of road in their region. */
    @Override
    public OptionalDouble fact(Answer answer, List<String> words) {
        return answer.finding(SafeRegion.class)
                .map(region -> switch (words.get(0)) {
                    case "exits" -> OptionalDouble.of(region.exits().size());
                    case "region" -> OptionalDouble.of(Units.metres(Paths.lengthMm(region.legs())));
                    default -> OptionalDouble.empty();
                })
                .orElse(OptionalDouble.empty());
    }

    @Override
    public String suggestion(Answer answer) {
        return answer.finding(SafeRegion.class).isPresent() ? "Drag the start out of it." : "";
    }

    @Override
    public String whyNot(MissedPlace place) {
        Query query = place.answer().query();
        if (!query.question().equals(Exits.QUESTION)) {
            return QuestionRenderer.super.whyNot(place);
        }
        Optional<Result> best = place.askAlone(
                query.by(Catalog.algorithm(Exits.QUESTION.id(), "basic")).with(Exits.FORM.id(), "nearest"));
        return best.filter(way -> !Exits.isForNearest(query))
                .map(way -> "Its shortest path takes " + Units.distance(way.amount()) + ", and r is "
                        + Units.distance(query.amount(Exits.R)) + ".")
                .orElseGet(() -> place.explain(best));
    }
}
