package org.waylight.app.traffic;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.layout.VBox;
import org.waylight.app.explore.ModeRemark;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.TravelChoice;
import org.waylight.app.panel.LayerPanel;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Icon;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.search.Question;
import org.waylight.engine.traffic.Fastest;
import org.waylight.engine.traffic.FastestRoute;
import org.waylight.engine.traffic.Traffic;
import org.waylight.render.canvas.Palette;

/** The panels of the fastest nearby places and of the fastest route, and the layers of congestion and isochrones. */
public final class TrafficUi implements QuestionUi {
    static final String CONGESTION = "congestion";

    @Override
    public boolean serves(Question question) {
        return question.equals(Fastest.QUESTION);
    }

    @Override
    public Icon icon(Question question) {
        return Icon.TIMER;
    }

    @Override
    public Optional<Question> routeQuestion() {
        return Optional.of(FastestRoute.QUESTION);
    }

    /** A map with its own times has rush hours in any mode. */
    @Override
    public Optional<TravelChoice.Preference> preferredMode(RoadMap map) {
        return map.network().timedRoadCount() > 0
                ? Optional.empty()
                : Optional.of(new TravelChoice.Preference(TravelMode.CAR, "Rush hours slow only cars"));
    }

    @Override
    public String dataLayer() {
        return CONGESTION;
    }

    @Override
    public void install(Models models, Extensions extensions) {
        MapModel map = models.map();
        QueryModel query = models.query();
        Playback playback = models.playback();
        SolverThread thread = models.panelThread();
        Consumer<Notice> notify = models.notices();
        ObjectProperty<Palette> theme = models.theme();
        CongestionModel congestion = new CongestionModel(map, query, thread, notify);
        IsochronesModel reach = new IsochronesModel(query, playback, thread, notify);
        RoadTimesModel road = new RoadTimesModel(map, query, thread, notify);
        DayModel day = new DayModel(
                query, () -> congestion.open().get() || reach.open().get(), thread, notify);
        Stream.of(
                        Panel.of("Day", Workspace.EXPLORE, this::serves, day, model -> new DayView(model, query, theme))
                                .ranked(Panel.Rank.LEADING)
                                .withLayer(CONGESTION),
                        Panel.of(
                                        "Day",
                                        Workspace.EXPLORE,
                                        FastestRoute.QUESTION::equals,
                                        new RouteDayModel(query, playback, congestion.open(), thread, notify),
                                        model -> new RouteDayView(model, day, theme))
                                .ranked(Panel.Rank.LEADING),
                        Panel.of(
                                "Bounds",
                                Workspace.DEBUG,
                                this::serves,
                                new BoundsModel(map, query, playback, thread, notify),
                                model -> new BoundsView(query, playback)))
                .forEach(extensions.panels::add);
        Stream.of(
                        LayerPanel.overlay(
                                CONGESTION,
                                "Congestion",
                                "How slow each road is at this hour",
                                Icon.TRAFFIC,
                                congestion,
                                new LayerPanel.Controls(
                                        "Road",
                                        road,
                                        () -> new VBox(
                                                8,
                                                ModeRemark.about(Fastest.QUESTION, models.travel()),
                                                new RoadTimesView(road, day, query, theme)))),
                        LayerPanel.overlay(
                                "isochrones",
                                "Isochrones",
                                "How far you get in equal times",
                                Icon.RADAR,
                                reach,
                                new LayerPanel.Controls("Reach", reach, () -> new IsochronesView(reach, day))))
                .forEach(extensions.panels.layers::add);
        extensions.commands.add(
                new Extensions.Command("Play the day, or stop", "D", () -> day.playing.set(!day.playing.get())));
    }

    @Override
    public String caveat(RoadMap map) {
        return Traffic.description(map);
    }
}
