package org.waylight.formats.exits;

import java.util.List;
import java.util.Optional;
import org.waylight.engine.exits.Exits;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.exits.TripLog;
import org.waylight.engine.exits.TripSimulation;
import org.waylight.engine.map.Location;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Question;
import org.waylight.formats.features.OutputLayer;
import org.waylight.formats.io.Fields;
import org.waylight.formats.parts.QuestionFormats;

/** Exports a safe region with its exits, or the course of a trip. */
public final class ExitFormats implements QuestionFormats {
    @Override
    public boolean serves(Question question) {
        return question.equals(Exits.QUESTION) || question.equals(TripSimulation.QUESTION);
    }

    /** A track says where its trip starts, and that replaces the start of the query. */
    @Override
    public Optional<Location> impliedStart(Fields request) {
        return TripKeys.followsTrack(request) ? Optional.of(Location.atVertex(0)) : Optional.empty();
    }

    @Override
    public void addFindings(Answer answer, OutputLayer layer) {
        answer.finding(TripLog.class)
                .ifPresent(log -> layer.addPath(log.trip().legs()).put("role", "trip"));
        answer.finding(SafeRegion.class).ifPresent(region -> {
            region.legs().forEach(leg -> layer.addPath(List.of(leg)).put("role", "region"));
            region.exits().forEach(exit -> layer.addPoint(answer.map().network().pointAt(exit.place()))
                    .put("role", exit.inclusive() ? "inclusive exit" : "exclusive exit"));
        });
    }
}
