package org.waylight.app.tools;

import org.waylight.app.model.History;
import org.waylight.engine.map.MapEdits;

/** A click closes the road under it. */
public record CloseTool(History history) implements MouseTool {
    @Override
    public void click(Pointer pointer) {
        pointer.road()
                .ifPresent(nearest -> history.edit("closing a road", map -> MapEdits.removeRoad(map, nearest.road())));
    }
}
