package org.waylight.app.debug;

import java.util.List;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.io.Words;
import org.waylight.render.narration.PlaceNames;

/** The events of the run as a list that follows the current step. Picking a row goes to its step. */
final class EventsView extends StackPane {
    private static final double DIGIT_WIDTH = 7.2;

    /** The filters, for the heading above the list. */
    final HBox filterBar;

    private final RunModel runs;
    private final EventsModel model;
    private final StepTable table;
    private final Label count = Ui.label("", "muted", "small");
    private int revealedPath = Tracer.NONE;
    private int revealedPosition = -1;

    /** What the columns depend on: the length of the last step's number, and what the queue calls a path's amount. */
    private record Shape(int digits, String amount) {
        static Shape of(RunModel.Run run) {
            return new Shape(
                    Units.number(run.trace().size()).length(),
                    run.columns().get(0).heading());
        }
    }

    EventsView(Debugger debugger) {
        runs = debugger.runs;
        model = debugger.events;
        table = new StepTable("Events", this::decorate, model::goTo);
        runs.run.map(Shape::of).orElse(new Shape(0, "g")).subscribe(this::setColumns);
        table.placeholder.setText("No event passes the filter.");
        CheckBox onlyPath = Ui.styled(Ui.checkBox("Only this path", false, model::keepToPath), "aside");
        onlyPath.setId("only-this-path");
        onlyPath.setMinWidth(USE_PREF_SIZE);
        onlyPath.setTooltip(new Tooltip("Lists only the events on the way to the selected path.\n"
                + "With none selected, it is the way to the answer."));
        count.setId("event-count");
        count.setMinWidth(0);
        filterBar = new HBox(6, count, Ui.spacer(), new EventFilterMenu(debugger), onlyPath);
        filterBar.setAlignment(Pos.CENTER_LEFT);
        filterBar.setMinWidth(0);
        HBox.setHgrow(filterBar, Priority.ALWAYS);
        getChildren().add(table);
        Ui.follow(
                () -> {
                    onlyPath.setSelected(!model.filter.get().paths().isEmpty());
                    revealedPosition = -1;
                    refresh();
                },
                model.rows,
                table.heightProperty());
        runs.onChange(this::refresh);
    }

    private void setColumns(Shape shape) {
        double stepWidth = Math.max(28, DIGIT_WIDTH * shape.digits);
        table.setColumns(
                List.of(
                        new StepTable.Column(stepWidth, true, (run, step) -> Units.number(step + 1.0)),
                        new StepTable.Column(56, false, EventsView::kindOf),
                        new StepTable.Column(0, false, EventsView::subjectOf),
                        new StepTable.Column(64, true, EventsView::amountOf),
                        new StepTable.Column(
                                30,
                                true,
                                (run, step) -> Integer.toString(run.trace().line(step)))),
                Stream.of("step", "event", "at", shape.amount, "line")
                        .map(Label::new)
                        .toList());
        table.heading.getChildren().get(1).getStyleClass().add("column-1");
    }

    /** A path that is given up by a rule shows which, in the colour of pruning. */
    private static String kindOf(RunModel.Run run, int step) {
        int rule = run.trace().rule(step);
        return rule == Tracer.NONE ? Words.of(run.trace().kind(step)) : "rule " + rule;
    }

    /** A note has no amount, and nor has a link whose length is not known yet. */
    private static String amountOf(RunModel.Run run, int step) {
        EventKind kind = run.trace().kind(step);
        double amount = run.trace().amount(step);
        return kind == EventKind.NOTE || (kind == EventKind.LINK && amount == 0) ? "" : run.format(amount);
    }

    private static String subjectOf(RunModel.Run run, int step) {
        Trace trace = run.trace();
        if (trace.kind(step) == EventKind.NOTE) {
            return trace.noteAt(step + 1).orElseThrow().text();
        }
        return PlaceNames.briefly(run.replay(), step);
    }

    private void decorate(Node row, RunModel.Run run, int step) {
        EventKind own = run.trace().kind(step);
        for (EventKind kind : EventKind.values()) {
            row.pseudoClassStateChanged(PseudoClass.getPseudoClass(Words.of(kind)), kind == own);
        }
        row.pseudoClassStateChanged(PseudoClass.getPseudoClass("ahead"), step >= runs.playback.position.get());
        row.pseudoClassStateChanged(StepTable.CHOSEN, run.trace().path(step) == runs.selectedPath.get());
    }

    /** It scrolls to the current step when that changes, and to the selected path's when only that does. */
    private void refresh() {
        StepRows rows = model.rows.get();
        int position = runs.playback.position.get();
        int selected = runs.selectedPath.get();
        int current = rows.lastRowUpTo(position - 1);
        count.setText(rows.run().isEmpty() ? "" : Units.number(rows.size()));
        table.show(rows, current >= 0 && rows.get(current) == position - 1 ? current : -1);
        if (position != revealedPosition) {
            table.reveal(Math.max(0, current));
        } else if (selected != revealedPath
                && selected != Tracer.NONE
                && rows.run()
                        .filter(run -> current >= 0 && run.trace().path(rows.get(current)) == selected)
                        .isEmpty()) {
            table.reveal(rows.lastRowUpTo(selected));
        }
        revealedPosition = position;
        revealedPath = selected;
    }
}
