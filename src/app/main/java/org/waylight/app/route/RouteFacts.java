package org.waylight.app.route;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Steps;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.route.Shortest;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Objective;
import org.waylight.render.diagram.Diagram;
import org.waylight.render.route.Race;
import org.waylight.render.traffic.TrafficOverlays;

/**
 * In the place of a list of results: a route's length beside the straight line, or its time beside its length. The
 * figures wait for the replay, except in Explore.
 */
public final class RouteFacts extends VBox {
    private final QueryModel query;
    private final Playback playback;
    private final ObservableValue<Workspace> workspace;
    private final Label quantity = Ui.label("", "strong");
    private final Label amount = Ui.label("", "strong");
    private final Label other = Ui.label("", "cell-text", "muted");
    private final Label otherAmount = Ui.label("", "cell-text", "muted");
    private final Node comparison = Ui.row(other, otherAmount);
    private final Label remark = Ui.wrapped("", "remark");

    public RouteFacts(QueryModel query, Playback playback, ObservableValue<Workspace> workspace) {
        super(4);
        this.workspace = workspace;
        getStyleClass().add("card");
        this.query = query;
        this.playback = playback;
        amount.setId("route-length");
        remark.setId("route-remark");
        getChildren().addAll(Ui.row(quantity, amount), comparison, remark);

        Steps.follow(query, playback, this::refresh);
        workspace.subscribe(this::refresh);
    }

    private void refresh() {
        Optional<Answer> answer = query.answer();
        boolean hasEnded = playback.position.get() == playback.size() || workspace.getValue() == Workspace.EXPLORE;
        Objective objective = query.question.getValue().objective();
        boolean isTimed = objective.equals(Objective.TIME);
        Optional<Answer> ended = answer.filter(found -> hasEnded);
        // In a race the answer is that of the slowest algorithm, which need not be exact. Its caption says so.
        Optional<Shortest> best =
                ended.filter(found -> found.finding(Race.class).isPresent()).flatMap(Shortest::of);
        Optional<Route> route = best.map(Shortest::route).or(() -> ended.flatMap(Route::of));
        quantity.setText(Ui.capitalised(objective.quantity())
                + answer.filter(found -> isTimed)
                        .map(found -> TrafficOverlays.modelledMark(found.map().network()))
                        .orElse(""));
        amount.setText(route.map(found -> objective.format(isTimed ? found.seconds() : found.metres()))
                .orElse(answer.isEmpty() ? "" : hasEnded ? "no route" : "not found yet"));
        // A small graph need not be drawn to scale, so its straight line may be longer than the route.
        Ui.show(
                comparison,
                isTimed || answer.filter(found -> Diagram.suits(found.map())).isEmpty());
        other.setText(isTimed ? "Length" : "As the crow flies");
        otherAmount.setText(
                (isTimed ? route.map(found -> Units.distance(found.metres())) : answer.map(RouteFacts::straightLineOf))
                        .orElse(""));
        remark.setText(
                ended.filter(found -> best.isEmpty()).flatMap(Answer::remark).orElse(""));
        Ui.show(remark, !remark.getText().isEmpty());
    }

    private static String straightLineOf(Answer answer) {
        List<Point> ends = answer.query().points(answer.map());
        return Units.distance(answer.map().network().projection().groundMetres(ends.get(0), ends.get(1)));
    }
}
