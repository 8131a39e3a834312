package org.waylight.app.explore;

import java.util.List;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.waylight.app.ui.SearchList;

/**
 * Finds a street, a place or a coordinate, and makes it the start. "One place to another" sets both ends of a route.
 */
public final class SearchBox extends HBox {
    private final Ends ends;
    private final TextField field = SearchList.searchField("Find a place, or type A to B");
    private final ContextMenu hits = new ContextMenu();

    public SearchBox(PlaceSearch places, Ends ends) {
        this.ends = ends;
        field.setId("find");
        field.setTooltip(new Tooltip("A street, a place or a coordinate. Put “to” between two for a route. (Ctrl F)"));
        field.setPrefWidth(240);
        field.textProperty().subscribe((before, text) -> places.findWithTrips(text, this::offer));
        field.setOnAction(event -> places.findWithTrips(
                field.getText(), found -> found.stream().findFirst().ifPresentOrElse(this::go, () -> offer(found))));
        setAlignment(Pos.CENTER);
        setMinWidth(90);
        getChildren().add(field);
    }

    private void offer(List<PlaceFinder.Hit> found) {
        hits.getItems().clear();
        for (PlaceFinder.Hit hit : found) {
            MenuItem item = new MenuItem(hit.name() + "  ·  " + hit.kind());
            item.setMnemonicParsing(false);
            item.setOnAction(event -> go(hit));
            hits.getItems().add(item);
        }
        if (found.isEmpty()) {
            MenuItem nothing = new MenuItem("Nothing like that on this map");
            nothing.setDisable(true);
            hits.getItems().add(nothing);
        }
        if (field.getText().isBlank()) {
            hits.hide();
        } else if (!hits.isShowing()) {
            hits.show(field, Side.BOTTOM, 0, 2);
        }
    }

    private void go(PlaceFinder.Hit hit) {
        field.clear();
        hits.hide();
        hit.destination().ifPresentOrElse(end -> ends.goBetween(hit.point(), end), () -> ends.goFrom(hit.point()));
        getScene().lookup("#map").requestFocus();
    }
}
