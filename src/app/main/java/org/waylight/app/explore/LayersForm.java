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
import org.waylight.app.shell.Workbench;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.traffic.Traffic;
import org.waylight.formats.OpenedMap;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.MapLayers;

/** What is drawn under the search, and which kinds of place are shown and searched for. */
public final class LayersForm extends VBox {
    private static final double KIND_ROW_HEIGHT = 24;

    private final Workbench bench;
    private final Map<MapLayer, CheckBox> boxes = new HashMap<>();
    private final VBox kinds = new VBox(6);
    private final Label meaning = Ui.wrapped("", "muted", "small");
    private Map<String, Integer> kindCounts = Map.of();

    public LayersForm(Workbench bench) {
        super(7, Ui.heading("Layers"));
        this.bench = bench;
        for (MapLayer part : MapLayers.all()) {
            CheckBox box = new CheckBox(part.title());
            box.setId("layer-" + part.id());
            box.selectedProperty().bindBidirectional(Ui.membership(bench.parts, part));
            boxes.put(part, box);
            getChildren().add(box);
        }
        getChildren().addAll(meaning, kinds);
        bench.query.algorithm.addListener((property, before, after) ->
                Optional.ofNullable(bench.map.opened.get()).map(OpenedMap::map).ifPresent(this::describe));
        bench.map.opened.subscribe(
                opened -> Optional.ofNullable(opened).map(OpenedMap::map).ifPresent(this::describe));
    }

    private void describe(RoadMap map) {
        boxes.forEach((layer, box) -> {
            box.setText(layer.titleOn(map));
            box.setDisable(!layer.isAvailableOn(map));
        });
        Ui.show(
                meaning,
                bench.query.algorithm.get().question().usesTime()
                        || bench.query.algorithm.get().question().usesSafety());
        meaning.setText(
                bench.query.algorithm.get().question().usesTime()
                        ? Traffic.description(map)
                        : "“Safe” is a score from the loaded data, not a promise. "
                                + map.safety().description());
        if (!map.pois().kinds().equals(kindCounts) || kindCounts.isEmpty()) {
            kindCounts = map.pois().kinds();
            listKinds();
        }
    }

    private void listKinds() {
        Ui.show(
                kinds,
                kindCounts.size() > 1 || !Collections.disjoint(kindCounts.keySet(), bench.map.hiddenKinds.get()));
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
                                        !bench.map.hiddenKinds.get().contains(kind),
                                        show -> bench.map.showKinds(List.of(kind), show)));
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
            bench.map.showKinds(kindCounts.keySet(), show);
            list.refresh();
        });
        return link;
    }
}
