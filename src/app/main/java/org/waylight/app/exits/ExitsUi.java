package org.waylight.app.exits;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Icon;
import org.waylight.engine.exits.Exits;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.exits.Trip;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Snap;
import org.waylight.engine.route.ShortestRoute;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Question;
import org.waylight.formats.gpx.GpxTrack;
import org.waylight.formats.io.FileType;
import org.waylight.formats.io.OutputFile;

/** The panels of safe exits, and what lets a client be dragged or follow a track. */
public final class ExitsUi implements QuestionUi {
    private static final String TRIP_PANEL = "Trip";

    @Override
    public boolean serves(Question question) {
        return question.equals(Exits.QUESTION);
    }

    @Override
    public Icon icon(Question question) {
        return Icon.EXIT;
    }

    @Override
    public Optional<Question> routeQuestion() {
        return Optional.of(ShortestRoute.QUESTION);
    }

    @Override
    public void install(Models models, Extensions extensions) {
        MapModel map = models.map();
        QueryModel query = models.query();
        Playback playback = models.playback();
        TripModel trip = new TripModel(map, query, playback, models.camera(), models.panelThread(), models.notices());
        SafeRegionModel region = new SafeRegionModel(query, models.panelThread(), models.notices());
        Runnable chooseTrack = () -> requireNonNull(extensions.imports.get())
                .choose("Follow a GPX track", List.of(FileType.of("GPX tracks", ".gpx", ".gpx.gz")))
                .ifPresent(trip::driveTrack);
        extensions.panels.add(
                Panel.of("Region", Workspace.EXPLORE, this::serves, region, model -> new SafeRegionView(model, query))
                        .ranked(Panel.Rank.LEADING));
        extensions.panels.add(Panel.of(
                TRIP_PANEL,
                Workspace.EXPLORE,
                this::serves,
                trip,
                model -> new TripView(model, query, playback, chooseTrack)));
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
