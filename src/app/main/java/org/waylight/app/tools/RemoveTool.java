package org.waylight.app.tools;

import java.util.Optional;
import java.util.function.Function;
import org.waylight.app.model.History;
import org.waylight.engine.map.MapEdits;

/** A click removes the place under it, or else any other object that lies there. */
public record RemoveTool(History history, Function<Pointer, Optional<MapObject>> otherObjects) implements MouseTool {
    @Override
    public void click(Pointer pointer) {
        pointer.poi()
                .ifPresentOrElse(
                        poi -> history.edit("removing a place", map -> MapEdits.removePoi(map, poi)),
                        () -> otherObjects.apply(pointer).map(MapObject::remove).ifPresent(Runnable::run));
    }
}
