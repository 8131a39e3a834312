package org.waylight.app.panel;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.waylight.app.ui.Icon;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.MapLayers;

/**
 * A layer that has controls of its own in the pop-over of layers. It is either one of the registered {@link MapLayer}s,
 * or an overlay: colours for the roads that a model works out, of which the map shows one at a time.
 *
 * @param id its name among the layers of a project or a lesson
 * @param about a few words under its title, if it is an overlay
 * @param overlay is open while the layer is on; empty for a {@link MapLayer}
 */
public record LayerPanel(
        String id, String title, String about, Icon icon, Optional<PanelModel> overlay, Controls controls) {
    /**
     * A layer's own page in the pop-over.
     *
     * @param title projects and lessons name the page by it, as they do a {@link Panel}, so it must not change
     * @param model is open while the page is shown
     */
    public record Controls(String title, PanelModel model, Supplier<Node> view) {}

    public static LayerPanel of(MapLayer layer, Icon icon, Controls controls) {
        return new LayerPanel(layer.id(), layer.title(), "", icon, Optional.empty(), controls);
    }

    public static LayerPanel overlay(
            String id, String title, String about, Icon icon, PanelModel model, Controls controls) {
        return new LayerPanel(id, title, about, icon, Optional.of(model), controls);
    }

    /** Empty for an overlay. */
    public Optional<MapLayer> mapLayer() {
        return MapLayers.withIds(List.of(id)).stream().findFirst();
    }
}
