package org.waylight.cli.parts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waylight.formats.io.Json;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.scene.Highlight;

/** The reply to a query while it is being made: its JSON, and what saved pictures show besides the run itself. */
public final class Reply {
    private final ObjectNode json = Json.object();
    private final List<Highlight> highlights = new ArrayList<>();
    private @Nullable Overlay overlay;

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

    List<Highlight> highlights() {
        return highlights;
    }

    @Nullable
    Overlay overlay() {
        return overlay;
    }
}
