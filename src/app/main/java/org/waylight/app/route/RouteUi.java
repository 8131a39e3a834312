package org.waylight.app.route;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.waylight.app.extension.Exports;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.Camera;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Tool;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Icon;
import org.waylight.engine.Catalog;
import org.waylight.engine.route.RouteKind;
import org.waylight.engine.route.ShortestRoute;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;

/** The shortest route's panels, and what all questions whose answer is a route have in common. */
public final class RouteUi implements QuestionUi {

    @Override
    public boolean serves(Question question) {
        return question.equals(ShortestRoute.QUESTION);
    }

    @Override
    public Icon icon(Question question) {
        return Icon.ROUTE;
    }

    @Override
    public void install(Models models, Extensions extensions) {
        QueryModel query = models.query();
        Playback playback = models.playback();
        Camera camera = models.camera();
        Supplier<Exports> exports = () -> requireNonNull(extensions.exports.get());
        extensions.addAnswerView(this::serves, () -> new RouteFacts(query, playback, extensions.panels.workspace()));
        StreetsModel streets = new StreetsModel(query, camera);
        Function<StreetsModel, Node> streetsView =
                model -> new StreetsView(model, () -> exports.get().answer(List.of(".gpx")));
        Stream.of(
                        // The shortest route has nothing else to show under its length.
                        Panel.of("Streets", Workspace.EXPLORE, this::serves, streets, streetsView)
                                .ranked(Panel.Rank.LEADING),
                        Panel.of(
                                "Streets",
                                Workspace.EXPLORE,
                                question -> RouteKind.answers(question) && !serves(question),
                                streets,
                                streetsView),
                        Panel.of(
                                "Estimates",
                                Workspace.DEBUG,
                                this::serves,
                                new EstimatesModel(query, playback, camera),
                                model -> new EstimatesView(model, query)))
                .forEach(extensions.panels::add);
        extensions.addExhibit(
                "A race",
                "Routing algorithms, side by side",
                Panel.of(
                        "Race",
                        Workspace.LEARN,
                        this::serves,
                        new RaceModel(query, camera),
                        model -> new RaceView(model, query, playback, models.theme(), () -> exports.get()
                                .film())));
        extensions.addExhibit(
                "Contraction",
                "A hierarchy of shortcuts being built",
                Panel.of(
                        "Contraction",
                        Workspace.LEARN,
                        this::serves,
                        new ContractionModel(query, camera, models.panelThread(), models.notices()),
                        model -> new ContractionView(model, query, playback)));
    }

    @Override
    public Optional<Algorithm> canvasAlgorithm() {
        return Optional.of(Catalog.algorithm(ShortestRoute.QUESTION.id(), "dijkstra"));
    }

    @Override
    public Set<Tool> unusedTools() {
        return Set.of(Tool.PLACE, Tool.REMOVE, Tool.PAINT);
    }
}
