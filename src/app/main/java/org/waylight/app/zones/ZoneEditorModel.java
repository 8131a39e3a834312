package org.waylight.app.zones;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.PanelModel;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Zone;
import org.waylight.engine.zones.EdgeConstruction;
import org.waylight.engine.zones.ZoneShape;
import org.waylight.engine.zones.Zones;
import org.waylight.formats.options.LayerOptions;
import org.waylight.formats.options.ZoneOptions;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.Highlights;

/** One zone, picked by a click: its own alpha, and the building of its edges. */
final class ZoneEditorModel extends PanelModel {
    final ObjectProperty<@Nullable Zone> picked = new SimpleObjectProperty<>();
    private final MapModel map;
    private final QueryModel query;
    private List<Highlight> highlights = List.of();

    ZoneEditorModel(MapModel map, QueryModel query) {

        this.map = map;
        this.query = query;
        follow(
                () -> show(Optional.ofNullable(picked.get()).flatMap(before -> shown().zones().stream()
                        .filter(zone -> zone.id().equals(before.id()))
                        .findFirst())),
                map.shown);
    }

    @Override
    public boolean pickAt(Point point) {
        Optional<Zone> zone = ZonePicking.at(shown(), point);
        query.stopDemonstrating();
        show(zone);
        return zone.isPresent();
    }

    void watchEdges() {
        query.demonstrate(new EdgeConstruction(
                requireNonNull(picked.get()).id(),
                query.amountOf(Zones.ALPHA),
                query.question.getValue().equals(Zones.ROUTE)));
    }

    void setAlpha(OptionalDouble own) {
        Zone zone = requireNonNull(picked.get());
        map.history.edit(
                "changing a zone's alpha",
                "alpha of " + zone.id(),
                edited -> MapEdits.changeZone(edited, zone.withAlpha(own)));
    }

    void remove() {
        map.history.edit(
                "removing a zone",
                edited ->
                        MapEdits.removeZone(edited, requireNonNull(picked.get()).id()));
    }

    /** Replaces the zones by a circle round each place of a kind. */
    void makeZonesAround(String kind, double radiusMetres) {
        map.load(LayerOptions.NONE.withZones(new ZoneOptions.AroundPois(List.of(kind), radiusMetres)));
    }

    void removeAll() {
        map.history.edit("removing all zones", edited -> edited.withZones(List.of()));
    }

    @Override
    public List<Highlight> highlights() {
        return highlights;
    }

    private void show(Optional<Zone> zone) {
        highlights =
                zone
                        .map(each -> Highlights.outline(
                                ZoneShape.of(each, shown().network().projection())
                                        .rings(96)))
                        .stream()
                        .toList();
        picked.set(zone.orElse(null));
    }

    private RoadMap shown() {
        return requireNonNull(map.shown.get());
    }
}
