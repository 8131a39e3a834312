package org.waylight.app.route;

import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.formats.io.Words;
import org.waylight.render.route.Street;

/** Lists a route's streets from A to B, each with the turn into it and its length. */
final class StreetsView extends VBox {
    private static final double ROW_HEIGHT = 24;

    /** The list grows into the free height of the column, and scrolls the column only to show this many streets. */
    private static final int LEAST_ROWS = 5;

    StreetsView(StreetsModel model, Runnable saveAsGpx) {
        super(6);
        Button save = Ui.styled(Ui.button("Save as GPX…", saveAsGpx), "compact");
        save.disableProperty().bind(Bindings.isEmpty(model.streets));
        ListView<Street> list = Ui.styled(new ListView<>(model.streets), "selectable");
        list.setId("streets");
        list.setAccessibleText("Streets");
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(view -> new Row());
        list.setPlaceholder(Ui.label("There is no street to follow.", "muted", "small"));
        list.maxHeightProperty()
                .bind(Bindings.max(1, Bindings.size(model.streets))
                        .multiply(ROW_HEIGHT)
                        .add(2));
        list.prefHeightProperty().bind(Bindings.min(LEAST_ROWS * ROW_HEIGHT + 2, list.maxHeightProperty()));
        setVgrow(list, Priority.ALWAYS);
        setVgrow(this, Priority.ALWAYS);
        list.getSelectionModel().selectedIndexProperty().subscribe(index -> model.select(index.intValue()));
        model.streets.subscribe(list.getSelectionModel()::clearSelection);
        getChildren()
                .addAll(
                        Ui.row(Ui.heading("Street by street"), save),
                        list,
                        Ui.wrapped("Select a street to see it on the map.", "muted", "small"));
    }

    private static final class Row extends ListCell<Street> {
        Row() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Street street, boolean empty) {
            super.updateItem(street, empty);
            setGraphic(street == null ? null : rowOf(street));
            setAccessibleText(street == null ? null : Words.of(street.turn()) + ", " + street.title());
        }

        private static HBox rowOf(Street street) {
            HBox row = Ui.fact(Ui.capitalised(street.title()), Units.distance(street.metres()));
            String arrow =
                    switch (street.turn()) {
                        case START -> "A";
                        case STRAIGHT -> "↑";
                        case LEFT -> "←";
                        case RIGHT -> "→";
                        case BACK -> "↓";
                    };
            row.getChildren().add(0, Ui.label(arrow, "turn"));
            return row;
        }
    }
}
