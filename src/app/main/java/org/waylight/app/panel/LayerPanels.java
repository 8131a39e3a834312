package org.waylight.app.panel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.waylight.app.ui.Ui;
import org.waylight.render.basemap.MapLayer;

/** The layers that have controls: which overlay is on, and whose controls are shown. */
public final class LayerPanels {
    /** Null while the roads have their usual colours. */
    public final ObjectProperty<@Nullable LayerPanel> overlay = new SimpleObjectProperty<>();

    /** The layer whose controls are shown; null for none. */
    public final ObjectProperty<@Nullable LayerPanel> adjusted = new SimpleObjectProperty<>();

    private final List<LayerPanel> all = new ArrayList<>();
    private final Map<LayerPanel, Node> views = new HashMap<>();
    private final Set<MapLayer> mapLayers;

    /** @param mapLayers those that are turned on */
    LayerPanels(Set<MapLayer> mapLayers) {
        this.mapLayers = mapLayers;
        overlay.addListener((property, before, after) -> {
            if (before != null && before.equals(adjusted.get())) {
                adjusted.set(null);
            }
        });
    }

    public void add(LayerPanel layer) {
        all.add(layer);
    }

    public List<LayerPanel> all() {
        return List.copyOf(all);
    }

    public boolean isOn(LayerPanel layer) {
        return layer.mapLayer()
                .map(drawn -> mapLayers.contains(drawn) && (overlay.get() == null || !coloursRoads(drawn)))
                .orElse(layer.equals(overlay.get()));
    }

    /** A layer that colours the roads takes the place of any other that does. */
    public void show(LayerPanel layer, boolean on) {
        if (on != isOn(layer)) {
            layer.mapLayer().ifPresent(drawn -> Ui.include(mapLayers, drawn, on));
            if (layer.mapLayer().map(LayerPanels::coloursRoads).orElse(true)) {
                overlay.set(on && layer.overlay().isPresent() ? layer : null);
            }
        }
    }

    private static boolean coloursRoads(MapLayer layer) {
        return layer.depth() == MapLayer.Depth.ROADS;
    }

    /** Turns a layer on, and shows its controls. */
    public void adjust(LayerPanel layer) {
        show(layer, true);
        adjusted.set(layer);
    }

    /** The same for the layer with this id, if there is one. */
    public void adjust(String id) {
        find(layer -> layer.id().equals(id)).ifPresent(this::adjust);
    }

    /** Turns on the overlay whose id is among these, or else none. */
    public void showOverlayAmong(Collection<String> ids) {
        overlay.set(all.stream()
                .filter(layer -> layer.overlay().isPresent() && ids.contains(layer.id()))
                .findFirst()
                .orElse(null));
    }

    /** The one view of a layer's controls, which is made when it is first asked for. */
    public Node viewOf(LayerPanel layer) {
        return views.computeIfAbsent(layer, key -> key.controls().view().get());
    }

    Optional<LayerPanel> find(Predicate<LayerPanel> wanted) {
        return all.stream().filter(wanted).findFirst();
    }

    /** The models of the controls that are shown and of the overlay that is on, in that order. */
    Stream<PanelModel> openModels() {
        return Stream.concat(
                Stream.ofNullable(adjusted.get()).map(layer -> layer.controls().model()),
                Stream.ofNullable(overlay.get()).flatMap(layer -> layer.overlay().stream()));
    }

    Stream<PanelModel> allModels() {
        return all.stream()
                .flatMap(layer -> Stream.concat(Stream.of(layer.controls().model()), layer.overlay().stream()));
    }
}
