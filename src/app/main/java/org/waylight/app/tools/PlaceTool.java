package org.waylight.app.tools;

import java.util.List;
import java.util.stream.IntStream;
import org.waylight.app.model.MapModel;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Snap;

/** A click adds a POI, and a POI can be dragged. */
public final class PlaceTool implements MouseTool {
    private final MapModel mapModel;

    public PlaceTool(MapModel mapModel) {
        this.mapModel = mapModel;
    }

    @Override
    public void click(Pointer pointer) {
        if (canGrab(pointer)) {
            return;
        }
        Location place = Snap.require(pointer.map().network(), pointer.point(), Snap.DEFAULT_LIMIT_METRES)
                .location();
        mapModel.showKinds(List.of(Poi.PLAIN_KIND), true);
        mapModel.history.edit("adding a place", map -> {
            int number = IntStream.iterate(1, i -> i + 1)
                    .filter(i -> map.pois().find("added-" + i).isEmpty())
                    .findFirst()
                    .orElseThrow();
            return MapEdits.addPoi(map, new Poi("added-" + number, "New place " + number, Poi.PLAIN_KIND, place));
        });
    }

    @Override
    public boolean canGrab(Pointer pointer) {
        return pointer.poi().isPresent();
    }

    @Override
    public void drag(Pointer from, Pointer to) {
        Snap.find(to.map().network(), to.point(), Snap.DEFAULT_LIMIT_METRES)
                .ifPresent(snap -> mapModel.history.edit(
                        "moving a place",
                        from,
                        map -> MapEdits.movePoi(map, from.poi().orElseThrow(), snap.location())));
    }
}
