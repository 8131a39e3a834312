package org.waylight.app.debug;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.narration.PlaceNames;
import org.waylight.render.scene.QueueColumn;

/** The whole queue as a table. A click on a heading sorts it, and one on a row selects that path. */
final class QueueView extends StackPane {
    private static final double NUMBER_WIDTH = 64;
    private static final double WIDE_NUMBER_WIDTH = 104;

    /** How many paths it holds. It is for the heading above the table. */
    final Label count = Ui.label("", "muted", "small");

    private final RunModel runs;
    private final QueueModel model;
    private final IntegerProperty pointed;
    private final StepTable table;
    private List<QueueColumn> columns = List.of();
    private List<Button> headings = List.of();
    private int revealed = Tracer.NONE;

    QueueView(Debugger debugger) {
        runs = debugger.runs;
        model = debugger.queue;
        pointed = debugger.models.query().pointedPath;
        count.setId("queue-count");
        table = new StepTable(
                "Queue",
                (row, run, path) -> {
                    row.pseudoClassStateChanged(StepTable.CHOSEN, path == runs.selectedPath.get());
                    row.pseudoClassStateChanged(PseudoClass.getPseudoClass("pointed"), path == pointed.get());
                    row.setOnMouseEntered(
                            event -> pointed.set(runs.playback.playing.get() || runs.isLagging() ? Tracer.NONE : path));
                },
                runs::select);
        table.placeholder.setText("The queue is empty.");
        table.setOnMouseExited(event -> pointed.set(Tracer.NONE));
        getChildren().add(table);
        Ui.follow(this::refresh, model.rows, pointed);
    }

    private void refresh() {
        StepRows rows = model.rows.get();
        count.setText(Units.count(rows.size(), "path"));
        rows.run().map(RunModel.Run::columns).filter(next -> next != columns).ifPresent(this::setColumns);
        QueueModel.Order order = model.order.get();
        for (int index = 0; index < headings.size(); index++) {
            String mark = index - 1 != order.column() ? "" : order.isDescending() ? " ▼" : " ▲";
            headings.get(index)
                    .setText((index == 0 ? "ends at" : columns.get(index - 1).heading()) + mark);
        }
        int selected = runs.selectedPath.get();
        int row = selected == Tracer.NONE ? -1 : rows.rowOf(selected);
        table.show(rows, row);
        if (selected != revealed) {
            table.reveal(row);
        }
        revealed = selected;
    }

    private void setColumns(List<QueueColumn> next) {
        boolean isAlike = next.stream()
                .map(QueueColumn::heading)
                .toList()
                .equals(columns.stream().map(QueueColumn::heading).toList());
        columns = next;
        if (isAlike) {
            return;
        }
        headings = IntStream.range(QueueModel.PLACE, next.size())
                .mapToObj(this::headingOf)
                .toList();
        table.setColumns(
                Stream.concat(
                                Stream.of(new StepTable.Column(
                                        0, false, (run, path) -> PlaceNames.briefly(run.replay(), path))),
                                IntStream.range(0, next.size())
                                        .mapToObj(column -> new StepTable.Column(
                                                next.get(column).heading().length() > 8
                                                        ? WIDE_NUMBER_WIDTH
                                                        : NUMBER_WIDTH,
                                                true,
                                                (run, path) -> run.columns()
                                                        .get(column)
                                                        .text()
                                                        .apply(path))))
                        .toList(),
                headings);
    }

    private Button headingOf(int column) {
        Button heading = Ui.styled(Ui.button("", () -> model.sortBy(column)), "sort");
        heading.setId("sort-" + (column + 1));
        heading.setMnemonicParsing(false);
        return heading;
    }
}
