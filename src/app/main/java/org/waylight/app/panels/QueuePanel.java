package org.waylight.app.panels;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Workbench;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.Trace;
import org.waylight.render.Narrator;
import org.waylight.render.Replay;

/** The paths at the head of the queue. */
public final class QueuePanel extends VBox {
    private static final int ROWS = 5;

    private final Workbench bench;
    private final Label heading = Ui.heading("");
    private final List<List<Label>> rows = new ArrayList<>();

    public QueuePanel(Workbench bench) {
        super(3);
        this.bench = bench;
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
        Ui.followSteps(bench, this::refresh);
    }

    private void refresh() {
        Replay replay = bench.query.replay.get();
        int[] queued = replay == null ? new int[0] : replay.trace().queueAt(bench.playback.position.get());
        heading.setText("QUEUE · " + Units.count(queued.length, "path").toUpperCase(Locale.ROOT));
        Question question = bench.query.running.getValue().question();
        fill(
                0,
                "ends on",
                question.usesTime() ? "" : question.usesZones() ? "cost" : "length",
                question.usesSafety() ? "worst level" : question.usesTime() ? "time" : "");
        List<Integer> head = replay == null ? List.of() : replay.trace().firstToLeave(queued, ROWS);
        for (int row = 0; row < ROWS; row++) {
            if (replay == null || row >= head.size()) {
                fill(row + 1, "", "", "");
                continue;
            }
            Trace trace = replay.trace();
            int step = head.get(row);
            String worst = trace.worstLevel(step) == 0
                    ? ""
                    : trace.worstLevel(step)
                            + (trace.worstMetres(step) == 0 ? "" : " for " + Units.distance(trace.worstMetres(step)));
            fill(
                    row + 1,
                    Narrator.placeName(replay, step),
                    question.usesTime() ? "" : Units.distance(trace.amount(step)),
                    question.usesTime() ? Units.duration(trace.amount(step)) : worst);
        }
    }

    private void fill(int row, String... texts) {
        for (int column = 0; column < texts.length; column++) {
            rows.get(row).get(column).setText(texts[column]);
        }
    }
}
