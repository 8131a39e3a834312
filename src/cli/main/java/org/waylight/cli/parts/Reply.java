package org.waylight.cli.parts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Bounds;
import org.waylight.formats.io.Json;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.FramePainter;
import org.waylight.render.scene.Highlight;
import org.waylight.render.trace.Replay;

/** The reply to a query while it is being made: its JSON, and what saved pictures show besides the run itself. */
public final class Reply {
    private final ObjectNode json = Json.object();
    private final List<Highlight> highlights = new ArrayList<>();
    private @Nullable Overlay overlay;
    private @Nullable Scene scene;

    /**
     * What saved pictures show.
     *
     * @param clock the run whose steps a film follows
     * @param maps turns a frame of that run into the maps that stand side by side
     */
    record Scene(Replay clock, Bounds area, Function<Frame, List<Frame>> maps) {}

    public ObjectNode json() {
        return json;
    }

    /** Draws something over the run in saved pictures. */
    public void addHighlight(Highlight highlight) {
        highlights.add(highlight);
    }

    /** Colours the map under the run in saved pictures. */
    public void setOverlay(Overlay chosen) {
        overlay = chosen;
    }

    /** Has saved pictures and films show several maps in the place of the run; see {@link Scene}. */
    public void showInstead(Replay clock, Bounds area, Function<Frame, List<Frame>> maps) {
        scene = new Scene(clock, area, maps);
    }

    /** What pictures show, which is the run on one map unless the handler has said otherwise. */
    Scene sceneOf(Replay run) {
        return scene != null ? scene : new Scene(run, FramePainter.boundsOf(run), List::of);
    }

    List<Highlight> highlights() {
        return highlights;
    }

    @Nullable
    Overlay overlay() {
        return overlay;
    }
}
