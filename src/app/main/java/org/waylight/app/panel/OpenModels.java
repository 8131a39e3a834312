package org.waylight.app.panel;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.Highlight;

/** The open tab and the open layers, as the one model that the map asks what to draw and whom to tell of a click. */
final class OpenModels extends PanelModel {
    private final PanelModel tab;

    /** The layers' models come before the tab's, so that a layer whose controls are shown is offered a click first. */
    private final List<PanelModel> all;

    OpenModels(PanelModel tab, Stream<PanelModel> layers) {
        this.tab = tab;
        all = Stream.concat(layers, Stream.of(tab)).distinct().toList();
    }

    boolean holds(PanelModel model) {
        return all.contains(model);
    }

    @Override
    public List<String> hover(Optional<Integer> poi, Optional<Location> place) {
        return fromAll(model -> model.hover(poi, place));
    }

    @Override
    public List<String> hoverNear(Point point, double reach) {
        return fromAll(model -> model.hoverNear(point, reach));
    }

    @Override
    public boolean pick(Optional<Integer> poi, Optional<Location> place) {
        return all.stream().anyMatch(model -> model.pick(poi, place));
    }

    @Override
    public boolean pickAt(Point point) {
        return all.stream().anyMatch(model -> model.pickAt(point));
    }

    @Override
    public void pointAt(Network network, Point point) {
        all.forEach(model -> model.pointAt(network, point));
    }

    @Override
    public boolean examinesTheRun() {
        return tab.examinesTheRun();
    }

    /** The tab's own colours come first, since its view explains them. */
    @Override
    public @Nullable Overlay overlay() {
        return Stream.concat(Stream.of(tab), all.stream())
                .flatMap(model -> Stream.ofNullable(model.overlay()))
                .findFirst()
                .orElse(null);
    }

    @Override
    public Set<MapLayer> layers() {
        return Set.copyOf(fromAll(PanelModel::layers));
    }

    @Override
    public List<Highlight> highlights() {
        return fromAll(PanelModel::highlights);
    }

    @Override
    public Function<Frame, List<Frame>> maps() {
        return tab.maps();
    }

    @Override
    public boolean hasCaptions() {
        return tab.hasCaptions();
    }

    private <T> List<T> fromAll(Function<PanelModel, Collection<T>> part) {
        return all.stream().flatMap(model -> part.apply(model).stream()).toList();
    }
}
