package org.waylight.app.route;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Steps;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Answer;

/** A route's length beside the straight line, in the place of a list of results. The length waits for the search. */
final class RouteFacts extends VBox {
    private final QueryModel query;
    private final Playback playback;
    private final Label length = Ui.label("", "strong");
    private final Label straight = Ui.label("", "cell-text");
    private final Label remark = Ui.wrapped("", "remark");

    RouteFacts(QueryModel query, Playback playback) {
        super(4);
        this.query = query;
        this.playback = playback;
        length.setId("route-length");
        remark.setId("route-remark");
        Button swap = Ui.styled(Ui.button("Swap A and B", this::swapEnds), "compact");
        swap.disableProperty().bind(query.pin.isNull());
        getChildren()
                .addAll(
                        Ui.row(Ui.heading("Route"), swap),
                        Ui.row(Ui.label("Length", "strong"), length),
                        Ui.row(Ui.label("As the crow flies", "cell-text"), straight),
                        remark);
        Steps.follow(query, playback, this::refresh);
    }

    private void refresh() {
        Optional<Answer> answer = query.answer();
        boolean hasEnded = playback.position.get() == playback.size();
        length.setText(answer.map(found -> hasEnded ? lengthOf(found) : "not found yet")
                .orElse(""));
        straight.setText(answer.map(RouteFacts::straightLineOf).orElse(""));
        remark.setText(answer.filter(found -> hasEnded).flatMap(Answer::remark).orElse(""));
        Ui.show(remark, !remark.getText().isEmpty());
    }

    private void swapEnds() {
        query.changeAndPlay(() -> {
            Point start = query.pin.get();
            query.pin.set(query.endPin.get());
            query.endPin.set(start);
        });
    }

    private static String lengthOf(Answer answer) {
        return Route.of(answer).map(route -> Units.distance(route.metres())).orElse("no route");
    }

    private static String straightLineOf(Answer answer) {
        List<Point> ends = answer.query().points(answer.map());
        return Units.distance(answer.map().network().projection().groundMetres(ends.get(0), ends.get(1)));
    }
}
