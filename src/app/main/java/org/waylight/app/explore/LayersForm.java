package org.waylight.app.explore;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.Appearance;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Question;
import org.waylight.formats.OpenedMap;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.MapLayers;
import org.waylight.render.basemap.PlacesLayer;

/** What is drawn under the search, and which kinds of place are shown and searched for. */
public final class LayersForm extends VBox {
    private static final double KIND_ROW_HEIGHT = 24;

    private final MapModel mapModel;
    private final QueryModel query;
    private final Map<MapLayer, CheckBox> boxes = new HashMap<>();
    private final VBox kinds = new VBox(6);
    private final Label meaning = Ui.wrapped("", "muted", "small");
    private Map<String, Integer> kindCounts = Map.of();

    public LayersForm(MapModel mapModel, QueryModel query, Appearance appearance) {
        super(7, Ui.heading("Layers"));
        this.mapModel = mapModel;
        this.query = query;
        for (MapLayer layer : MapLayers.all()) {
            CheckBox box = new CheckBox(layer.title());
            box.setId("layer-" + layer.id());
            box.selectedProperty().bindBidirectional(Ui.membership(appearance.layers, layer));
            boxes.put(layer, box);
            getChildren().add(box);
        }
        VBox placeKinds = new VBox(kinds);
        Runnable showKindsIfTheyMatter = () -> Ui.show(
                placeKinds,
                query.question.getValue().parameters().contains(Question.K)
                        || appearance.layers.contains(PlacesLayer.LAYER));
        query.question.subscribe(question -> showKindsIfTheyMatter.run());
        appearance.layers.subscribe(showKindsIfTheyMatter);
        getChildren().addAll(meaning, placeKinds);
        query.question.addListener((property, before, after) ->
                Optional.ofNullable(mapModel.opened.get()).map(OpenedMap::map).ifPresent(this::describe));
        mapModel.opened.subscribe(
                opened -> Optional.ofNullable(opened).map(OpenedMap::map).ifPresent(this::describe));
    }

    private void describe(RoadMap map) {
        boxes.forEach((layer, box) -> {
            box.setText(layer.titleOn(map));
            box.setDisable(!layer.isAvailableOn(map));
        });
        meaning.setText(QuestionUi.of(query.question.getValue()).caveat(map));
        Ui.show(meaning, !meaning.getText().isEmpty());
        if (!map.pois().kinds().equals(kindCounts) || kindCounts.isEmpty()) {
            kindCounts = map.pois().kinds();
            listKinds();
        }
    }

    private void listKinds() {
        Ui.show(kinds, kindCounts.size() > 1 || !Collections.disjoint(kindCounts.keySet(), mapModel.hiddenKinds.get()));
        ListView<String> list = new ListView<>(FXCollections.observableArrayList(kindCounts.keySet()));
        list.setId("kinds");
        list.setFixedCellSize(KIND_ROW_HEIGHT);
        list.setPrefHeight(Math.min(8, kindCounts.size()) * KIND_ROW_HEIGHT + 4);
        list.setCellFactory(view -> new ListCell<>() {
            @Override
            protected void updateItem(@Nullable String kind, boolean empty) {
                super.updateItem(kind, empty);
                setPrefWidth(0);
                setGraphic(
                        kind == null
                                ? null
                                : Ui.checkBox(
                                        Ui.capitalised(kind.replace('_', ' ')) + " ("
                                                + Units.number(kindCounts.getOrDefault(kind, 0)) + ")",
                                        !mapModel.hiddenKinds.get().contains(kind),
                                        show -> mapModel.showKinds(List.of(kind), show)));
            }
        });
        kinds.getChildren()
                .setAll(
                        Ui.row(
                                Ui.styled(Ui.heading("Kinds to find"), "inner"),
                                allLink("All", true, list),
                                allLink("None", false, list)),
                        list);
    }

    private Hyperlink allLink(String text, boolean show, ListView<String> list) {
        Hyperlink link = new Hyperlink(text);
        link.setOnAction(event -> {
            mapModel.showKinds(kindCounts.keySet(), show);
            list.refresh();
        });
        return link;
    }
}
