package org.waylight.app.exits;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.FirstQuery;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panel;
import org.waylight.engine.exits.Exits;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.exits.Trip;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Snap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Question;
import org.waylight.formats.gpx.GpxTrack;
import org.waylight.formats.io.OutputFile;

/** The panels of safe exits, and what lets a client be dragged or follow a track. */
public final class ExitsUi implements QuestionUi {
    private static final String TRIP_PANEL = "Trip";

    @Override
    public boolean serves(Question question) {
        return question.equals(Exits.QUESTION);
    }

    @Override
    public void install(Models models, Extensions extensions) {
        MapModel map = models.map();
        QueryModel query = models.query();
        Playback playback = models.playback();
        TripModel trip = new TripModel(map, query, playback, models.camera(), models.panelThread(), models.notices());
        SafeRegionModel region = new SafeRegionModel(query, models.panelThread(), models.notices());
        extensions.panels.add(Panel.of("Region", this::serves, region, model -> new SafeRegionView(model, query))
                .ranked(Panel.Rank.LEADING));
        extensions.panels.add(Panel.of(TRIP_PANEL, this::serves, trip, model -> new TripView(model, query, playback)));
        extensions.fileHandlers.add(new Extensions.FileHandler(
                file -> OutputFile.hasExtension(file, ".gpx")
                        && map.shown.get() != null
                        && !GpxTrack.hasOnlyWaypoints(file),
                file -> {
                    query.ask(Exits.QUESTION);
                    extensions.panels.open(TRIP_PANEL);
                    trip.driveTrack(file);
                }));
        query.keepAnswerWhere(ExitsUi::isInSafeRegion);
    }

    /** The first range ends midway across the widest gap between two places, which leaves the largest safe region. */
    @Override
    public Map<String, Object> openingValues(FirstQuery first) {
        List<Double> metres = first.nearestMetres();
        double range = IntStream.range(1, metres.size())
                .boxed()
                .max(Comparator.comparingDouble(rank -> metres.get(rank) - metres.get(rank - 1)))
                .map(rank -> Math.ceil((metres.get(rank) + metres.get(rank - 1)) / 2))
                .orElseGet(() -> metres.isEmpty() ? Exits.R.preset() : 2 * metres.get(0));
        return Map.of(Exits.R.id(), range);
    }

    @Override
    public List<Parameter> panelParameters() {
        return List.of(Trip.SPEED, Trip.POLL);
    }

    /** A client that is dragged asks again only when it has left its safe region. */
    private static boolean isInSafeRegion(Answer answer, Point client) {
        Network network = answer.map().network();
        return answer.finding(SafeRegion.class)
                .flatMap(region -> Snap.find(network, client, Snap.DEFAULT_LIMIT_METRES)
                        .filter(snap -> region.holds(network, snap.location())))
                .isPresent();
    }
}
