package org.waylight.app.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.waylight.app.ui.Ui;

/**
 * A table whose rows are steps of a run. It has controls only for the rows in view, so a million cost no more than ten.
 * JavaFX's own lists and tables take time in proportion to their length whenever they scroll, which at a million rows
 * is a tenth of a second.
 */
final class StepTable extends Region {
    private static final double ROW_HEIGHT = 20;
    private static final double BAR_WIDTH = 8;
    private static final double LEAST_THUMB_SHARE = 0.15;

    /** The row that the arrow keys move from. */
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    /** Rows about the selected path. */
    static final PseudoClass CHOSEN = PseudoClass.getPseudoClass("chosen");

    final HBox heading = Ui.styled(new HBox(), "table-heading");

    /** Shown if a run has no rows. */
    final Label placeholder = Ui.label("", "muted", "small");

    private final ScrollBar bar = new ScrollBar();
    private final List<HBox> lines = new ArrayList<>();
    private final Decorator decorator;
    private final IntConsumer onPick;
    private List<Column> columns = List.of();
    private StepRows rows = StepRows.NONE;
    private int current = -1;

    /** A row to bring into view at the next layout, when the height is known; -1 for none. */
    private int toReveal = -1;

    /** @param width 0 for the column that takes whatever room is left */
    record Column(double width, boolean isNumber, BiFunction<RunModel.Run, Integer, String> text) {
        void fit(Labeled cell) {
            cell.setMinWidth(width);
            cell.setPrefWidth(width);
            cell.setMaxWidth(width == 0 ? Double.MAX_VALUE : width);
            cell.setAlignment(isNumber ? Pos.CENTER_RIGHT : Pos.CENTER_LEFT);
            HBox.setHgrow(cell, width == 0 ? Priority.ALWAYS : Priority.NEVER);
        }
    }

    /** Sets the pseudo-classes of a row. */
    interface Decorator {
        void decorate(Node row, RunModel.Run run, int step);
    }

    /** @param onPick hears of the step whose row the user picks, by mouse or by key */
    StepTable(String name, Decorator decorator, IntConsumer onPick) {
        this.decorator = decorator;
        this.onPick = onPick;
        setId(Ui.idOf(name));
        setAccessibleText(name + ". The arrow keys pick a row.");
        setFocusTraversable(true);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        getStyleClass().add("step-table");
        getChildren().addAll(heading, placeholder, bar);
        bar.setOrientation(Orientation.VERTICAL);
        bar.valueProperty().subscribe(this::fill);
        addEventFilter(ScrollEvent.SCROLL, event -> {
            scrollTo(bar.getValue() - event.getDeltaY() / ROW_HEIGHT);
            event.consume();
        });
        setOnKeyPressed(this::press);
    }

    /** Each column comes with its heading. */
    void setColumns(List<Column> all, List<? extends Labeled> headings) {
        columns = all;
        for (int column = 0; column < all.size(); column++) {
            all.get(column).fit(headings.get(column));
        }
        heading.getChildren().setAll(headings);
        getChildren().removeAll(lines);
        lines.clear();
        requestLayout();
    }

    /** @param currentRow the row to highlight; -1 for none */
    void show(StepRows next, int currentRow) {
        rows = next;
        current = currentRow;
        fill();
    }

    /** Scrolls to a row if it is out of view, so that it has a few rows after it. */
    void reveal(int row) {
        toReveal = row;
        requestLayout();
    }

    @Override
    protected void layoutChildren() {
        double top = snapSizeY(heading.prefHeight(-1));
        int fitting = Math.max(1, (int) ((getHeight() - top) / ROW_HEIGHT));
        while (lines.size() != fitting) {
            if (lines.size() < fitting) {
                addLine();
            } else {
                getChildren().remove(lines.remove(lines.size() - 1));
            }
        }
        fill();
        if (toReveal >= 0 && (toReveal < firstRow() || toReveal >= firstRow() + fitting)) {
            scrollTo(toReveal - Math.floor(fitting * 0.7));
        }
        toReveal = -1;
        heading.resizeRelocate(0, 0, getWidth(), top);
        bar.resizeRelocate(getWidth() - BAR_WIDTH, top, BAR_WIDTH, getHeight() - top);
        placeholder.resizeRelocate(12, top + 4, getWidth() - 24, ROW_HEIGHT);
        for (int line = 0; line < fitting; line++) {
            lines.get(line).resizeRelocate(0, top + line * ROW_HEIGHT, getWidth() - BAR_WIDTH, ROW_HEIGHT);
        }
    }

    private void addLine() {
        int index = lines.size();
        HBox line = Ui.styled(new HBox(), "table-row");
        for (Column column : columns) {
            Label cell = Ui.label("", "column-" + line.getChildren().size());
            column.fit(cell);
            line.getChildren().add(cell);
        }
        line.setOnMouseClicked(event -> {
            requestFocus();
            pick(firstRow() + index);
        });
        lines.add(line);
        getChildren().add(line);
        line.applyCss();
    }

    private void fill() {
        int hidden = Math.max(0, rows.size() - lines.size());
        bar.setMax(hidden);
        bar.setVisibleAmount(hidden * Math.max(LEAST_THUMB_SHARE, (double) lines.size() / Math.max(1, rows.size())));
        bar.setBlockIncrement(lines.size());
        bar.setVisible(hidden > 0);
        placeholder.setVisible(rows.isEmpty() && rows.run().isPresent());
        for (int line = 0; line < lines.size(); line++) {
            int row = firstRow() + line;
            lines.get(line).setVisible(row < rows.size());
            if (row < rows.size()) {
                describe(lines.get(line), rows.run().orElseThrow(), row);
            }
        }
    }

    private void describe(HBox line, RunModel.Run run, int row) {
        int step = rows.get(row);
        for (int column = 0; column < columns.size(); column++) {
            ((Label) line.getChildren().get(column))
                    .setText(columns.get(column).text.apply(run, step));
        }
        line.setUserData(step);
        line.pseudoClassStateChanged(CURRENT, row == current);
        decorator.decorate(line, run, step);
    }

    private int firstRow() {
        return (int) Math.min(bar.getMax(), Math.rint(bar.getValue()));
    }

    private void scrollTo(double row) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), row)));
    }

    private void press(KeyEvent event) {
        int move =
                switch (event.getCode()) {
                    case UP -> -1;
                    case DOWN -> 1;
                    case PAGE_UP -> -lines.size();
                    case PAGE_DOWN -> lines.size();
                    default -> 0;
                };
        if (move != 0 && !event.isShortcutDown() && !rows.isEmpty()) {
            int row = current < 0 ? firstRow() : Math.max(0, Math.min(rows.size() - 1, current + move));
            scrollTo(Math.max(row - lines.size() + 1, Math.min(row, firstRow())));
            pick(row);
            event.consume();
        }
    }

    private void pick(int row) {
        if (row < rows.size()) {
            onPick.accept(rows.get(row));
        }
    }
}
