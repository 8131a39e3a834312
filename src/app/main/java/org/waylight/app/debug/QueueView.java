package org.waylight.app.debug;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Camera;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Steps;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.narration.PlaceNames;
import org.waylight.render.scene.QuestionNarration;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.trace.Replay;

/** The paths at the head of the queue. Pointing at one, here or on the map, shows it in both places. */
final class QueueView extends VBox {
    private static final int ROWS = 5;

    private final QueryModel query;
    private final Playback playback;
    private final List<Integer> head = new ArrayList<>();
    private final Label heading = Ui.heading("");
    private final List<List<Label>> rows = new ArrayList<>();
    private Optional<QuestionNarration.QueueColumn> extraColumn = Optional.empty();

    QueueView(QueryModel query, Playback playback, Camera camera) {
        super(3);
        this.query = query;
        this.playback = playback;
        heading.setId("queue");
        getChildren().add(heading);
        for (int row = 0; row <= ROWS; row++) {
            List<Label> cells = List.of(
                    Ui.label("", "cell-text"),
                    Ui.label("", "cell-text", "number"),
                    Ui.label("", "cell-text", "number", "wide"));
            rows.add(cells);
            getChildren()
                    .add(Ui.styled(
                            Ui.row(cells.get(0), cells.get(1), cells.get(2)), row == 0 ? "table-head" : "table-row"));
        }
        for (int row = 0; row < ROWS; row++) {
            int index = row;
            Node line = getChildren().get(row + 2);
            line.setOnMouseEntered(event -> query.pointedPath.set(
                    index < head.size() && !playback.playing.get() ? head.get(index) : Tracer.NONE));
            line.setOnMouseExited(event -> query.pointedPath.set(Tracer.NONE));
            line.setOnMouseClicked(event -> head.stream()
                    .skip(index)
                    .findFirst()
                    .ifPresent(step ->
                            camera.centreOn(requireNonNull(query.replay.get()).pointOf(step), 0)));
        }
        query.pointedPath.subscribe(step -> pointOut(step.intValue()));
        Steps.follow(query, playback, this::refresh);
    }

    /** A path from further down the queue is shown in the last row. */
    private void pointOut(int step) {
        if (step != Tracer.NONE && !head.contains(step) && head.size() == ROWS) {
            head.set(ROWS - 1, step);
            describe(ROWS, requireNonNull(query.replay.get()), step);
        }
        IntStream.range(0, ROWS).forEach(row -> getChildren()
                .get(row + 2)
                .pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), row == head.indexOf(step)));
    }

    private void refresh() {
        Replay replay = query.replay.get();
        int[] queued = replay == null ? new int[0] : replay.trace().queueAt(playback.position.get());
        heading.setText("Queue · " + Units.count(queued.length, "path"));
        Question question = query.running.getValue().question();
        extraColumn = Optional.ofNullable(replay).flatMap(QuestionRenderer.of(question)::queueColumn);
        fill(
                0,
                "ends on",
                question.objective().quantity(),
                extraColumn.map(QuestionNarration.QueueColumn::heading).orElse(""));
        rows.forEach(cells -> Ui.show(cells.get(2), extraColumn.isPresent()));
        head.clear();
        head.addAll(replay == null ? List.of() : QuestionRenderer.of(question).headOfQueue(replay, queued, ROWS));
        for (int row = 0; row < ROWS; row++) {
            if (replay == null || row >= head.size()) {
                fill(row + 1, "", "", "");
            } else {
                describe(row + 1, replay, head.get(row));
            }
        }
    }

    private void describe(int row, Replay replay, int step) {
        fill(
                row,
                PlaceNames.of(replay, step),
                replay.answer().question().objective().format(replay.trace().amount(step)),
                extraColumn.map(column -> column.text().apply(step)).orElse(""));
    }

    private void fill(int row, String... texts) {
        for (int column = 0; column < texts.length; column++) {
            rows.get(row).get(column).setText(texts[column]);
        }
    }
}
