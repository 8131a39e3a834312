package org.waylight.app.explore;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.shell.Workbench;
import org.waylight.app.ui.StackedBar;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.render.canvas.Palette;
import org.waylight.render.trace.Replay;

/** The results found so far, best first. Selecting one makes its path stand out. */
public final class ResultsList extends VBox {
    private static final double ROW_HEIGHT = 35;
    private static final int MOST_ROWS = 5;

    private final Workbench bench;
    private final Label heading = Ui.heading("");
    private final ListView<Result> list = new ListView<>();
    private final Label remark = Ui.wrapped("", "remark");
    private final Button scatter;
    private @Nullable Answer answer;
    private boolean syncing;

    public ResultsList(Workbench bench) {
        super(4);
        this.bench = bench;
        scatter = Ui.button("Scatter some places", () -> bench.map.scatter(0.01));
        heading.setId("found");
        remark.setId("remark");
        list.setId("results");
        list.setAccessibleText("Results");
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(view -> new Row());
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, after) -> {
            if (!syncing) {
                bench.query.selected.set(after.intValue());
            }
        });
        getChildren().addAll(heading, list, remark, scatter);
        bench.query.selected.subscribe(rank -> refresh());
        bench.palette.subscribe(palette -> list.refresh());
        bench.playback.position.subscribe(position -> refresh());
        bench.query.replay.subscribe(replay -> refresh());
        bench.query.running.subscribe(algorithm -> refresh());
        bench.studies.debug.open.subscribe(open -> refresh());
    }

    private void refresh() {
        Replay replay = bench.query.replay.get();
        Answer current = replay == null ? null : replay.answer();
        Ui.show(
                this,
                !bench.query.running.getValue().question().isConstruction()
                        && !bench.query.running.getValue().question().usesZones());
        List<Result> all = current == null ? List.of() : current.results();
        int found = replay == null ? 0 : replay.trace().resultsAt(bench.playback.position.get());
        syncing = true;
        int listed = list.getItems().size();
        if (current != answer || found < listed) {
            answer = current;
            list.getItems().setAll(all.subList(0, found));
        } else {
            list.getItems().addAll(all.subList(listed, found));
        }
        int selected = bench.query.selected.get() < found ? bench.query.selected.get() : -1;
        if (selected != list.getSelectionModel().getSelectedIndex()) {
            list.getSelectionModel().clearSelection();
            list.getSelectionModel().select(selected);
            list.scrollTo(Math.max(0, selected - 1));
        }
        syncing = false;
        heading.setText(
                current == null
                        ? "RESULTS"
                        : "RESULTS · " + Units.number(found) + " OF "
                                + Units.number(
                                        current.query().algorithm().question().isMoving()
                                                ? all.size()
                                                : current.query().amount(Question.K))
                                + " FOUND");
        list.setPrefHeight(Math.min(bench.studies.debug.open.get() ? 1 : MOST_ROWS, all.size()) * ROW_HEIGHT + 2);
        list.setMinHeight(list.getPrefHeight());
        Ui.show(list, !all.isEmpty());
        boolean noKinds = current != null
                && current.map().pois().count() == 0
                && requireNonNull(bench.map.opened.get()).map().pois().count() > 0;
        remark.setText(
                noKinds
                        ? "Every kind of place is turned off. Tick one under “Kinds to find”."
                        : current == null ? "" : current.remark().orElse(""));
        Ui.show(remark, !remark.getText().isEmpty());
        Ui.show(scatter, current != null && current.map().pois().count() == 0 && !noKinds);
    }

    private final class Row extends ListCell<Result> {
        /** The list refreshes its rows at each new result, and a row is too slow to make again. */
        private @Nullable Result drawn;

        private @Nullable Palette drawnIn;
        private @Nullable Answer drawnFor;

        Row() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Result result, boolean empty) {
            super.updateItem(result, empty);
            Answer shown = answer;
            if (result != null && result.equals(drawn) && answer == drawnFor && bench.palette.get() == drawnIn) {
                return;
            }
            drawn = null;
            if (result == null || shown == null || !shown.results().contains(result)) {
                setGraphic(null);
                setTooltip(null);
                return;
            }
            RoadMap map = shown.map();
            Palette palette = bench.palette.get();
            drawn = result;
            drawnIn = palette;
            drawnFor = shown;
            boolean byLevel = shown.query().algorithm().question().usesSafety();
            long[] parts =
                    byLevel ? map.safety().exposureMm(result.path()) : new long[] {Units.millimetres(result.amount())};
            long longestMm = Units.millimetres(
                    shown.results().stream().mapToDouble(Result::amount).max().orElse(1));
            String name = map.pois().get(result.poi()).title();
            String length = shown.query().algorithm().question().objective().format(result.amount());
            VBox body = new VBox(
                    3,
                    Ui.row(new Label(name), Ui.label(length, "muted")),
                    new StackedBar(
                            parts,
                            longestMm,
                            level -> byLevel ? palette.level(level, parts.length) : palette.plainPath()));
            HBox.setHgrow(body, Priority.ALWAYS);
            setGraphic(new HBox(Ui.label(Integer.toString(getIndex() + 1), "rank"), body));
            setAccessibleText(name + ", " + length);
            setTooltip(new Tooltip(name + "\n"
                    + (byLevel
                            ? StackedBar.inWords(parts).replace(", ", "\n")
                            : Units.distance(Units.metres(result.lengthMm())))));
        }

        @Override
        protected boolean isItemChanged(Result before, Result after) {
            return true;
        }
    }
}
