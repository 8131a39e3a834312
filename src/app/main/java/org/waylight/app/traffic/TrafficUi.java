package org.waylight.app.traffic;

import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.search.Question;
import org.waylight.engine.traffic.Fastest;
import org.waylight.engine.traffic.FastestRoute;
import org.waylight.engine.traffic.Traffic;
import org.waylight.formats.OpenedMap;
import org.waylight.render.canvas.Palette;

/** The panels of the fastest nearby places and of the fastest route. */
public final class TrafficUi implements QuestionUi {
    @Override
    public boolean serves(Question question) {
        return question.equals(Fastest.QUESTION);
    }

    @Override
    public void install(Models models, Extensions extensions) {
        MapModel map = models.map();
        QueryModel query = models.query();
        Playback playback = models.playback();
        SolverThread thread = models.panelThread();
        Consumer<Notice> notify = models.notices();
        ObjectProperty<Palette> theme = models.theme();
        DayModel day = new DayModel(map, query, thread, notify);
        Stream.of(
                        Panel.of("Day", this::serves, day, model -> new DayView(model, query, theme))
                                .ranked(Panel.Rank.LEADING),
                        Panel.of(
                                        "Day",
                                        FastestRoute.QUESTION::equals,
                                        new RouteDayModel(map, query, playback, thread, notify),
                                        model -> new RouteDayView(model, day, theme))
                                .ranked(Panel.Rank.LEADING),
                        Panel.of(
                                "Reach",
                                this::serves,
                                new IsochronesModel(query, playback, thread, notify),
                                model -> new IsochronesView(model, day)),
                        Panel.of(
                                "Bounds",
                                this::serves,
                                new BoundsModel(map, query, playback, thread, notify),
                                model -> new BoundsView(query, playback)),
                        Panel.of(
                                "Road",
                                this::serves,
                                new RoadTimesModel(map, query, thread, notify),
                                model -> new RoadTimesView(model, query, theme)))
                .forEach(extensions.panels::add);
        extensions.commands.add(
                new Extensions.Command("Play the day, or stop", "D", () -> day.playing.set(!day.playing.get())));
        query.question.subscribe(question -> {
            if (question.parameters().contains(Fastest.DEPART)) {
                offerToDrive(map, notify);
            }
        });
    }

    @Override
    public String caveat(RoadMap map) {
        return Traffic.description(map);
    }

    /** Rush hours slow only cars. A bundled map switches at once, and any other asks first. */
    private static void offerToDrive(MapModel map, Consumer<Notice> notify) {
        OpenedMap current = map.opened.get();
        if (current == null
                || current.mode().orElse(TravelMode.CAR) == TravelMode.CAR
                || current.map().network().timedRoadCount() > 0) {
            return;
        }
        if (map.isBundled() && !map.history.hasUnsavedEdits()) {
            map.switchMode(TravelMode.CAR);
        } else {
            notify.accept(Notice.info(
                    "Rush hours slow only cars",
                    "This map is open for " + (current.map().mode() == TravelMode.WALK ? "walking" : "cycling")
                            + ", which takes the same time at any hour.",
                    new Notice.Action("Switch to car", () -> map.switchMode(TravelMode.CAR))));
        }
    }
}
