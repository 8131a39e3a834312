package org.waylight.app.explore;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.DropDown;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.SearchList;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.narration.PlaceNames;

/**
 * The two ends of a route by the names of their streets. Either can be set by typing a name, and they can be swapped.
 */
final class EndsBar extends HBox {
    private static final int ROWS = 8;

    private final QueryModel query;
    private final PlaceSearch places;
    final Button start;
    final Button end;

    EndsBar(QueryModel query, ObservableValue<@Nullable RoadMap> map, PlaceSearch places, Ends ends) {
        super(2);
        this.query = query;
        this.places = places;
        start = button("A", "From", ends::goFrom);
        end = button("B", "To", ends::goTo);
        Button swap = Ui.iconButton(Icon.SWAP, "Swap A and B", ends::swap);
        swap.getTooltip().setText("Swap A and B (X)");
        setAlignment(Pos.CENTER);
        getChildren().addAll(start, swap, end);
        Ui.follow(
                () -> {
                    name(start, "From", map.getValue(), query.pin.get());
                    name(end, "To", map.getValue(), query.endPin.get());
                },
                query.replay,
                query.refusal);
    }

    private void name(Button button, String word, @Nullable RoadMap map, @Nullable Point at) {
        if (map != null
                && at != null
                && (query.answer().isPresent() || map.network().roadCount() == 0)
                && query.question.getValue().ends().hasDestination()) {
            button.setText(Ui.capitalised(PlaceNames.street(map.network(), at)));
            button.setAccessibleText(word + " " + button.getText());
            button.getTooltip().setText(button.getAccessibleText() + ". Click to type another name, or drag the pin.");
        }
    }

    private Button button(String letter, String word, Consumer<Point> onPick) {
        Button button =
                Ui.styled(new Button("", Ui.label(letter, "end-badge", "end-" + Ui.idOf(letter))), "picker", "end");
        button.setId("end-" + Ui.idOf(letter));
        button.setMnemonicParsing(false);
        button.setTooltip(new Tooltip(word + " where?"));
        button.setMaxWidth(Double.MAX_VALUE);
        button.setPrefWidth(0);
        HBox.setHgrow(button, Priority.ALWAYS);

        VBox content = new VBox();
        content.prefWidthProperty().bind(widthProperty());
        DropDown dropDown = new DropDown(content);
        button.setOnAction(event -> {
            SearchList<PlaceFinder.Hit> search = searchFor(word, hit -> {
                dropDown.hide();
                onPick.accept(hit.point());
            });
            content.getChildren().setAll(search);
            dropDown.toggleUnder(this);
            search.field.requestFocus();
        });
        return button;
    }

    private SearchList<PlaceFinder.Hit> searchFor(String word, Consumer<PlaceFinder.Hit> onPick) {
        SearchList<PlaceFinder.Hit> search = new SearchList<>(
                "hits",
                word + " which street or place?",
                ROWS,
                hit -> Ui.row(new Label(hit.name()), Ui.label(hit.kind(), "muted", "small")),
                onPick);
        Label empty = Ui.label("Or drag the pin, or right-click the map.", "muted");
        search.list.setPlaceholder(empty);
        search.field.textProperty().subscribe((before, text) -> {
            // Enter must not take a hit for what was typed before.
            search.offer(List.of());
            places.find(text, found -> {
                empty.setText(text.isBlank() ? "" : "Nothing like that on this map.");
                search.offer(found);
            });
        });
        return search;
    }
}
