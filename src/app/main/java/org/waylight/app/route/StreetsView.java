package org.waylight.app.route;

import javafx.beans.binding.Bindings;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.render.route.Street;

/** Lists a route's streets from A to B, each with its length. */
final class StreetsView extends VBox {
    private static final double ROW_HEIGHT = 24;
    private static final int MOST_ROWS = 14;

    StreetsView(StreetsModel model) {
        super(6);
        ListView<Street> list = Ui.styled(new ListView<>(model.streets), "selectable");
        list.setId("streets");
        list.setAccessibleText("Streets");
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(view -> new Row());
        list.setPlaceholder(Ui.label("There is no street to follow.", "muted", "small"));
        list.prefHeightProperty()
                .bind(Bindings.max(1, Bindings.min(MOST_ROWS, Bindings.size(model.streets)))
                        .multiply(ROW_HEIGHT)
                        .add(2));
        list.getSelectionModel().selectedIndexProperty().subscribe(index -> model.select(index.intValue()));
        model.streets.subscribe(list.getSelectionModel()::clearSelection);
        getChildren()
                .addAll(
                        Ui.heading("From A to B"),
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
            setGraphic(street == null ? null : Ui.fact(Ui.capitalised(street.name()), Units.distance(street.metres())));
        }
    }
}
