package org.waylight.app.model;

import java.util.Optional;
import org.waylight.render.scene.FramePainter;

/** Moves the camera to show the map or the answer. */
public record Framing(Camera camera, MapModel map, QueryModel query) {
    public void fitMap() {
        Optional.ofNullable(map.shown.get()).ifPresent(shown -> camera.fit(shown.extent()));
    }

    public void fitAnswer() {
        Optional.ofNullable(query.replay.get()).map(FramePainter::boundsOf).ifPresent(camera::fit);
    }
}
