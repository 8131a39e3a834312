package org.waylight.app.explore;

import java.util.List;
import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import org.waylight.app.model.Camera;
import org.waylight.app.model.QueryModel;

/** Finds a street, a place or a coordinate. Picking one goes there and makes it the start. */
public final class SearchBox extends TextField {
    private static final double STREET_SCALE = 1;

    private final QueryModel query;
    private final Camera camera;
    private final ContextMenu hits = new ContextMenu();

    public SearchBox(PlaceSearch places, QueryModel query, Camera camera) {
        this.query = query;
        this.camera = camera;
        setId("find");
        setPromptText("Find a street, place or coordinate");
        setAccessibleText(getPromptText());
        setPrefWidth(250);
        textProperty().addListener((property, before, text) -> places.find(text, this::offer));
        setOnAction(event -> places.find(
                getText(), found -> found.stream().findFirst().ifPresentOrElse(this::go, () -> offer(found))));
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
        if (getText().isBlank()) {
            hits.hide();
        } else if (!hits.isShowing()) {
            hits.show(this, Side.BOTTOM, 0, 2);
        }
    }

    private void go(PlaceFinder.Hit hit) {
        clear();
        hits.hide();
        camera.centreOn(hit.point(), STREET_SCALE);
        query.moveStart(hit.point(), true);
        getScene().lookup("#map").requestFocus();
    }
}
