package org.waylight.app.explore;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableObjectValue;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.extension.Imports;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.CardBody;
import org.waylight.app.ui.LevelColours;
import org.waylight.app.ui.LevelKey;
import org.waylight.app.ui.StackedBar;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Result;
import org.waylight.formats.options.FileRole;
import org.waylight.render.canvas.Palette;
import org.waylight.render.scene.PathStyle;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.trace.Replay;

/**
 * A card for each result, best first. They are all listed at once, and those that the replay has not come to are
 * faint. Selecting one makes its path stand out.
 */
public final class ResultsList extends VBox {
    private static final PseudoClass AHEAD = PseudoClass.getPseudoClass("ahead");
    private static final double PLAIN_HEIGHT = 53;
    private static final double COMPARED_HEIGHT = 71;
    private static final int MOST_ROWS = 5;

    private final MapModel mapModel;
    private final QueryModel query;
    private final Playback playback;
    private final ObservableObjectValue<Palette> theme;
    private final ObservableValue<Map<Result, CardBody.Comparison>> comparisons;
    private final boolean compares;
    private final ListView<Result> list = Ui.styled(new ListView<>(), "cards");
    private final Label remark = Ui.wrapped("", "remark");
    private final LevelKey key = new LevelKey();
    private final HBox offers;

    /** How many of the results the replay has come to. */
    private final IntegerProperty found = new SimpleIntegerProperty();

    private @Nullable Answer answer;
    private boolean syncing;

    /** @param comparisons a last line for each card; empty for a question whose cards have none */
    public ResultsList(
            MapModel mapModel,
            QueryModel query,
            Playback playback,
            ObservableObjectValue<Palette> theme,
            ObservableObjectValue<@Nullable Imports> imports,
            Optional<ObservableValue<Map<Result, CardBody.Comparison>>> comparisons) {
        super(2);
        this.mapModel = mapModel;
        this.query = query;
        this.playback = playback;
        this.theme = theme;
        this.comparisons = comparisons.orElseGet(() -> new SimpleObjectProperty<>(Map.of()));
        compares = comparisons.isPresent();
        offers = new HBox(
                8,
                Ui.button("Load places…", () -> requireNonNull(imports.get()).addLayer(FileRole.POIS, "Load places")),
                Ui.button("Scatter some places", () -> mapModel.scatter(0.01)));
        VBox.setMargin(offers, new Insets(6, 0, 0, 0));
        remark.setId("remark");
        list.setId("results");
        list.setAccessibleText("Results");
        list.setFixedCellSize(compares ? COMPARED_HEIGHT : PLAIN_HEIGHT);
        list.setCellFactory(view -> new Card());
        list.getSelectionModel().selectedIndexProperty().subscribe((before, after) -> select(after.intValue()));
        getChildren().addAll(list, key, remark, offers);
        Ui.follow(this::refresh, query.replay, theme);
        Ui.follow(this::followReplay, query.selected, playback.position);
    }

    /** A result that the replay has not come to has no path on the map yet, so the replay goes to its end. */
    private void select(int rank) {
        if (!syncing) {
            query.selected.set(rank);
            if (rank >= found.get()) {
                playback.seek(playback.size());
            }
        }
    }

    private void followReplay() {
        Replay replay = query.replay.get();
        found.set(replay == null ? 0 : replay.trace().resultsAt(playback.position.get()));
        int selected = query.selected.get();
        if (selected != list.getSelectionModel().getSelectedIndex()) {
            syncing = true;
            list.getSelectionModel().clearSelection();
            list.getSelectionModel().select(selected);
            list.scrollTo(Math.max(0, selected - 1));
            syncing = false;
        }
    }

    private void refresh() {
        Answer current =
                Optional.ofNullable(query.replay.get()).map(Replay::answer).orElse(null);
        List<Result> all = current == null ? List.of() : current.results();
        answer = current;
        syncing = true;
        list.getItems().setAll(all);
        syncing = false;
        followReplay();
        // While the next search is under way the list keeps its height, so that nothing under it jumps.
        if (current != null || !query.refusal.get().isEmpty()) {
            list.setPrefHeight(Math.min(MOST_ROWS, all.size()) * list.getFixedCellSize() + 2);
            list.setMinHeight(list.getPrefHeight());
            Ui.show(list, !all.isEmpty());
            Ui.show(key, current != null && !all.isEmpty() && isByLevel(current));
        }
        if (current != null) {
            key.show(current.map().safety(), theme.get());
        }
        boolean noPlaces = current != null && current.map().pois().count() == 0;
        boolean noKinds =
                noPlaces && requireNonNull(mapModel.opened.get()).map().pois().count() > 0;
        Ui.say(
                remark,
                noKinds
                        ? "Every kind of place is turned off. Choose one in the list above."
                        : current == null ? "" : current.remark().orElse(""));
        Ui.show(offers, noPlaces && !noKinds);
    }

    private static boolean isByLevel(Answer shown) {
        return QuestionRenderer.of(shown).pathStyle() == PathStyle.BY_LEVEL;
    }

    private final class Card extends ListCell<Result> {
        private final CardBody body = new CardBody();
        private final Tooltip details = new Tooltip();

        Card() {
            setPrefWidth(0);
            found.subscribe(this::fade);
            comparisons.subscribe(this::describe);
        }

        @Override
        protected void updateItem(@Nullable Result result, boolean empty) {
            super.updateItem(result, empty);
            describe();
            fade();
        }

        @Override
        protected boolean isItemChanged(Result before, Result after) {
            return true;
        }

        private void fade() {
            pseudoClassStateChanged(AHEAD, getIndex() >= found.get());
        }

        private void describe() {
            Answer shown = answer;
            Result result = getItem();
            if (result == null || shown == null || !shown.results().contains(result)) {
                setGraphic(null);
                setTooltip(null);
                return;
            }
            String name = shown.map().pois().get(result.poi()).title();
            String length = Units.distance(Units.metres(result.lengthMm()));
            String amount = shown.objective().format(result.amount());
            long noDataMm = isByLevel(shown) ? shown.map().safety().noDataMm(result.path()) : 0;
            String caveat = noDataMm == 0 ? "" : noDataMm == result.lengthMm() ? "no data" : "partly no data";
            body.showRank(getIndex() + 1);
            body.show(
                    name,
                    amount,
                    amount.equals(length) ? caveat : length,
                    barOf(shown, result),
                    compares
                            ? comparisons.getValue().getOrDefault(result, CardBody.Comparison.plain(" "))
                            : CardBody.Comparison.NONE);
            setGraphic(body);
            setAccessibleText(body.inWords());
            details.setText(name + "\n"
                    + (isByLevel(shown)
                            ? Ui.exposureInWords(shown.map().safety().exposureMm(result.path()))
                                    .replace(", ", "\n")
                            : length));
            setTooltip(details);
        }

        private StackedBar barOf(Answer shown, Result result) {
            Safety safety = shown.map().safety();
            long longestMm = Units.millimetres(
                    shown.results().stream().mapToDouble(Result::amount).max().orElse(1));
            return isByLevel(shown)
                    ? LevelColours.bar(safety, theme.get(), safety.exposureMm(result.path()), longestMm)
                    : new StackedBar(new long[] {Units.millimetres(result.amount())}, longestMm, part -> theme.get()
                            .route());
        }
    }
}
