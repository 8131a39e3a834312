package org.waylight.app.route;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.LandmarkBounds;
import org.waylight.engine.route.ShortestRoute;
import org.waylight.engine.search.Algorithm;
import org.waylight.render.narration.PlaceNames;
import org.waylight.render.route.Estimate;

/** One junction's g, h and f, and with landmarks the bound that each gives. */
final class EstimatesView extends VBox {
    private static final int MOST_LANDMARKS = 5;

    private final EstimatesModel model;
    private final QueryModel query;

    EstimatesView(EstimatesModel model, QueryModel query) {
        super(4);
        this.model = model;
        this.query = query;
        setId("estimates");
        model.shown.subscribe(estimate -> refresh());
        query.replay.subscribe(replay -> refresh());
    }

    private void refresh() {
        Estimate estimate = model.shown.get();
        if (estimate != null) {
            show(estimate);
        } else if (Optional.ofNullable(query.replay.get())
                .filter(replay -> replay.trace().hasEstimates())
                .isPresent()) {
            getChildren().setAll(Ui.wrapped("Play the search, or point at a junction that it has reached.", "muted"));
        } else {
            getChildren()
                    .setAll(
                            Ui.wrapped(
                                    "This search makes no estimate, h, of the way that is left. These two do:",
                                    "muted"),
                            new HBox(6, chooser("astar"), chooser("alt")));
        }
    }

    private Button chooser(String id) {
        Algorithm algorithm = Catalog.algorithm(ShortestRoute.QUESTION.id(), id);
        Button button = Ui.button(algorithm.title(), () -> query.play(algorithm));
        button.setId("use-" + id);
        return button;
    }

    private void show(Estimate estimate) {
        getChildren()
                .setAll(
                        Ui.wrapped("v is at " + PlaceNames.of(estimate.replay(), estimate.step()), "strong"),
                        Ui.fact("g, the way from A", estimate.format(estimate.g())),
                        Ui.fact("h, the estimate of the way to B", estimate.format(estimate.h())),
                        Ui.fact("f = g + h", estimate.format(estimate.f())));
        List<LandmarkBounds.Triangle> triangles = estimate.triangles();
        if (!triangles.isEmpty()) {
            getChildren().add(Ui.styled(Ui.heading("The best bounds by landmark"), "inner"));
            triangles.stream().limit(MOST_LANDMARKS).forEach(triangle -> getChildren()
                    .add(Ui.fact(Estimate.formula(triangle), estimate.format(Units.metres(triangle.bound())))));
            getChildren()
                    .addAll(
                            Ui.wrapped(
                                    "No side of a triangle is shorter than the difference of the other two, so h is "
                                            + Estimate.figures(triangles.get(0)) + ".",
                                    "cell-text",
                                    "spaced"),
                            Ui.styled(Ui.button("Show all landmarks", model::showLandmarks), "compact"));
        }
        getChildren()
                .add(Ui.wrapped(
                        "Point at any junction that the search has reached. Zoom in to see the values of all.",
                        "muted",
                        "small"));
    }
}
