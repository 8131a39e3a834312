package org.waylight.app.route;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.waylight.app.extension.Exports;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.Camera;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Tool;
import org.waylight.app.panel.Panel;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.route.RouteKind;
import org.waylight.engine.route.ShortestRoute;
import org.waylight.engine.search.Question;

/** The shortest route's panels, and what all questions whose answer is a route have in common. */
public final class RouteUi implements QuestionUi {

    /** The view leaves this share of the distance between the ends free round them, for the search to spread into. */
    private static final double MARGIN = 0.35;

    @Override
    public boolean serves(Question question) {
        return question.equals(ShortestRoute.QUESTION);
    }

    @Override
    public void install(Models models, Extensions extensions) {
        QueryModel query = models.query();
        Playback playback = models.playback();
        Camera camera = models.camera();
        Supplier<Exports> exports = () -> requireNonNull(extensions.exports.get());
        extensions.addAnswerView(this::serves, () -> new RouteFacts(query, playback));
        Stream.of(
                        Panel.of(
                                "Streets",
                                RouteKind::answers,
                                new StreetsModel(query, playback, camera),
                                model -> new StreetsView(
                                        model, () -> exports.get().answer(List.of(".gpx")))),
                        Panel.of(
                                "Race",
                                this::serves,
                                new RaceModel(query, camera),
                                model -> new RaceView(model, query, playback, models.theme(), () -> exports.get()
                                        .film())),
                        Panel.of(
                                "Estimates",
                                this::serves,
                                new EstimatesModel(query, playback, camera),
                                model -> new EstimatesView(model, query)),
                        Panel.of(
                                "Contraction",
                                this::serves,
                                new ContractionModel(query, camera, models.panelThread(), models.notices()),
                                model -> new ContractionView(model, query, playback)))
                .forEach(extensions.panels::add);
        query.question.subscribe((before, after) -> {
            if (RouteKind.answers(after) && !RouteKind.answers(before)) {
                frameTheEnds(query, camera);
            }
        });
    }

    @Override
    public Set<Tool> unusedTools() {
        return Set.of(Tool.PLACE, Tool.REMOVE, Tool.PAINT);
    }

    /** The other questions' views need not hold B at all. */
    private static void frameTheEnds(QueryModel query, Camera camera) {
        Point start = query.pin.get();
        Point end = query.endPin.get();
        if (start != null && end != null && !start.equals(end)) {
            camera.fit(Bounds.of(List.of(start, end)).grownBy(MARGIN * start.distanceTo(end)));
        }
    }
}
