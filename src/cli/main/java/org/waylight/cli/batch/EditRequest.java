package org.waylight.cli.batch;

import java.util.OptionalInt;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Ids;
import org.waylight.formats.request.MapElements;

/** An {@code edit} request, whose keys are those of the plain map. It gives a new version of the map. */
final class EditRequest {
    private EditRequest() {}

    static RoadMap apply(OpenedMap opened, Fields request) {
        RoadMap map = opened.map();
        Network network = map.network();
        MapElements elements = opened.elements();
        String kind = request.text("edit");
        String id = MapElements.id(request);
        return switch (kind) {
            case "add-poi" -> MapEdits.addPoi(map, elements.poi(network, request));
            case "move-poi" ->
                MapEdits.movePoi(
                        map,
                        map.pois().indexOf(id),
                        elements.poi(network, request).location());
            case "remove-poi" -> MapEdits.removePoi(map, map.pois().indexOf(id));
            case "add-road" ->
                MapEdits.addRoad(
                        map,
                        elements.road(request, vertex -> Ids.vertex(network, vertex)),
                        request.has("safety") ? OptionalInt.of(request.whole("safety")) : OptionalInt.empty());
            case "remove-road" -> MapEdits.removeRoad(map, Ids.road(network, id));
            case "change-road" -> changeRoad(map, Ids.road(network, id), elements, request);
            case "add-zone" -> MapEdits.addZone(map, elements.zone(request));
            case "remove-zone" -> MapEdits.removeZone(map, id);
            default ->
                throw new InputException("edit must be one of add-poi, move-poi, remove-poi, add-road, remove-road, "
                        + "change-road, add-zone, remove-zone, not \"" + kind + "\"");
        };
    }

    private static RoadMap changeRoad(RoadMap map, int road, MapElements elements, Fields request) {
        RoadMap changed = MapEdits.changeRoad(
                map,
                road,
                elements.changed(map.network().road(road), request, vertex -> Ids.vertex(map.network(), vertex)));
        return request.has("safety") ? MapEdits.paint(changed, request.whole("safety"), road) : changed;
    }
}
