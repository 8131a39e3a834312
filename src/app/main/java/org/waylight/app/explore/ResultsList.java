package org.waylight.app.explore;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panels;
import org.waylight.app.ui.LevelKey;
import org.waylight.app.ui.StackedBar;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.render.canvas.Palette;
import org.waylight.render.scene.PathStyle;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.trace.Replay;

/** The results found so far, best first. Selecting one makes its path stand out. */
public final class ResultsList extends VBox {
    private static final double ROW_HEIGHT = 35;
    private static final int MOST_ROWS = 5;

    private final MapModel mapModel;
    private final QueryModel query;
    private final Playback playback;
    private final ObservableObjectValue<Palette> theme;
    private final Panels panels;
    private final Label heading = Ui.heading("");
    private final ListView<Result> list = Ui.styled(new ListView<>(), "selectable");
    private final Label remark = Ui.wrapped("", "remark");
    private final LevelKey key = new LevelKey();
    private final Button scatter;
    private @Nullable Answer answer;
    private boolean syncing;

    public ResultsList(
            MapModel mapModel,
            QueryModel query,
            Playback playback,
            ObservableObjectValue<Palette> theme,
            Panels panels) {
        super(4);
        this.mapModel = mapModel;
        this.query = query;
        this.playback = playback;
        this.theme = theme;
        this.panels = panels;
        scatter = Ui.button("Scatter some places", () -> mapModel.scatter(0.01));
        heading.setId("found");
        remark.setId("remark");
        list.setId("results");
        list.setAccessibleText("Results");
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(view -> new Row());
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, after) -> {
            if (!syncing) {
                query.selected.set(after.intValue());
            }
        });
        getChildren().addAll(heading, list, key, remark, scatter);
        query.selected.subscribe(rank -> refresh());
        theme.subscribe(palette -> {
            list.refresh();
            refresh();
        });
        playback.position.subscribe(position -> refresh());
        query.replay.subscribe(replay -> refresh());

        panels.current.subscribe(panel -> refresh());
    }

    private void refresh() {
        Replay replay = query.replay.get();
        Answer current = replay == null ? null : replay.answer();

        List<Result> all = current == null ? List.of() : current.results();
        int found = replay == null ? 0 : replay.trace().resultsAt(playback.position.get());
        syncing = true;
        int listed = list.getItems().size();
        if (current != answer || found < listed) {
            answer = current;
            list.getItems().setAll(all.subList(0, found));
        } else {
            list.getItems().addAll(all.subList(listed, found));
        }
        int selected = query.selected.get() < found ? query.selected.get() : -1;
        if (selected != list.getSelectionModel().getSelectedIndex()) {
            list.getSelectionModel().clearSelection();
            list.getSelectionModel().select(selected);
            list.scrollTo(Math.max(0, selected - 1));
        }
        syncing = false;
        heading.setText(
                current == null
                        ? "RESULTS"
                        : "RESULTS · " + Units.number(found) + " OF " + Units.number(wanted(current)) + " FOUND");
        list.setPrefHeight(Math.min(panels.model().needsRoom() ? 1 : MOST_ROWS, all.size()) * ROW_HEIGHT + 2);
        list.setMinHeight(list.getPrefHeight());
        Ui.show(list, !all.isEmpty());
        Ui.show(
                key,
                current != null
                        && !all.isEmpty()
                        && !panels.model().needsRoom()
                        && QuestionRenderer.of(current).pathStyle() == PathStyle.BY_LEVEL);
        if (current != null) {
            key.show(current.map().safety().levels(), theme.get());
        }
        boolean noKinds = current != null
                && current.map().pois().count() == 0
                && requireNonNull(mapModel.opened.get()).map().pois().count() > 0;
        remark.setText(
                noKinds
                        ? "Every kind of place is turned off. Tick one under “Kinds to find”."
                        : current == null ? "" : current.remark().orElse(""));
        Ui.show(remark, !remark.getText().isEmpty());
        Ui.show(scatter, current != null && current.map().pois().count() == 0 && !noKinds);
    }

    /** How many places the query asks for; if it asks for all that qualify, how many those are. */
    private static double wanted(Answer answer) {
        Query asked = answer.query();
        return asked.algorithm().reads(Question.K, asked::value)
                ? asked.amount(Question.K)
                : answer.results().size();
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
            if (result != null && result.equals(drawn) && answer == drawnFor && theme.get() == drawnIn) {
                return;
            }
            drawn = null;
            if (result == null || shown == null || !shown.results().contains(result)) {
                setGraphic(null);
                setTooltip(null);
                return;
            }
            RoadMap map = shown.map();
            Palette palette = theme.get();
            drawn = result;
            drawnIn = palette;
            drawnFor = shown;
            boolean byLevel = QuestionRenderer.of(shown).pathStyle() == PathStyle.BY_LEVEL;
            long[] parts =
                    byLevel ? map.safety().exposureMm(result.path()) : new long[] {Units.millimetres(result.amount())};
            long longestMm = Units.millimetres(
                    shown.results().stream().mapToDouble(Result::amount).max().orElse(1));
            String name = map.pois().get(result.poi()).title();
            String length = shown.question().objective().format(result.amount());
            long noDataMm = byLevel ? map.safety().noDataMm(result.path()) : 0;
            String caveat = noDataMm == 0 ? "" : noDataMm == result.lengthMm() ? "no data" : "partly no data";
            VBox body = new VBox(
                    3,
                    Ui.row(new Label(name), Ui.label(caveat, "remark"), Ui.label(length, "muted")),
                    new StackedBar(
                            parts, longestMm, level -> byLevel ? palette.level(level, parts.length) : palette.route()));
            HBox.setHgrow(body, Priority.ALWAYS);
            setGraphic(new HBox(Ui.label(Integer.toString(getIndex() + 1), "rank"), body));
            setAccessibleText(name + ", " + length + (caveat.isEmpty() ? "" : ", " + caveat));
            setTooltip(new Tooltip(name + "\n"
                    + (byLevel
                            ? Ui.exposureInWords(parts).replace(", ", "\n")
                            : Units.distance(Units.metres(result.lengthMm())))));
        }

        @Override
        protected boolean isItemChanged(Result before, Result after) {
            return true;
        }
    }
}
