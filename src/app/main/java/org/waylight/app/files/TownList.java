package org.waylight.app.files;

import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.waylight.app.ui.Ui;
import org.waylight.formats.online.Town;

/** The matches for a name, each with its kind, its region and its size. The selection is the model's chosen town. */
final class TownList extends ListView<Town> {
    private static final double ROW_HEIGHT = 46;

    /** @param onOpen is run by a double click on a match */
    TownList(TownModel model, Runnable onOpen) {
        setId("town-matches");
        setAccessibleText("Matches");
        setFixedCellSize(ROW_HEIGHT);
        setCellFactory(list -> new Row(onOpen));
        Label hint = Ui.wrapped(
                "Type a name and press Enter to search OpenStreetMap online.\n"
                        + "Coordinates work too: latitude, longitude, or south, west, north, east.",
                "muted");
        hint.setTextAlignment(TextAlignment.CENTER);
        hint.setLineSpacing(4);
        setPlaceholder(hint);
        model.matches.subscribe(matches -> {
            getItems().setAll(matches);
            setFocusTraversable(!matches.isEmpty());
            scrollTo(0);
        });
        model.chosen.subscribe(town -> getSelectionModel().select(town));
        getSelectionModel().selectedItemProperty().addListener((property, before, town) -> model.chosen.set(town));
    }

    private static final class Row extends ListCell<Town> {
        Row(Runnable onOpen) {
            // A row takes the width of the list, so that a long address is shortened and nothing scrolls sideways.
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                if (event.getClickCount() == 2 && !isEmpty()) {
                    onOpen.run();
                }
            });
        }

        @Override
        protected void updateItem(@Nullable Town town, boolean empty) {
            super.updateItem(town, empty);
            setGraphic(town == null ? null : describe(town));
            setAccessibleText(town == null ? null : town.fullName() + ", " + town.sizeInWords());
        }

        private static HBox describe(Town town) {
            Label kind = Ui.label(town.kind(), "muted");
            kind.setMinWidth(USE_PREF_SIZE);
            // The country comes last, and tells most towns of one name apart.
            Label region = Ui.label(town.region(), "muted", "small");
            region.setTextOverrun(OverrunStyle.CENTER_WORD_ELLIPSIS);
            Ui.show(region, !town.region().isEmpty());
            VBox words = new VBox(1, new HBox(8, Ui.label(town.name(), "strong"), kind), region);
            words.setAlignment(Pos.CENTER_LEFT);
            return Ui.row(words, Ui.label(town.sizeInWords()));
        }
    }
}
