package org.waylight.render.basemap;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.search.Question;
import org.waylight.render.canvas.Palette;

/** All that is drawn under the search. It changes seldom, so it is what tiles are cached by. */
public record Backdrop(
        RoadMap map, Palette palette, Set<Part> parts, @Nullable Overlay overlay, @Nullable RasterTiles basemap) {
    /** What may be shown besides the roads. */
    public enum Part {
        POIS,
        SAFETY,
        INCIDENTS,
        ZONES,
        STREET_NAMES,
        NUMBERS,
        HEALTH
    }

    public Backdrop {
        parts = Set.copyOf(parts);
    }

    public Backdrop(RoadMap map, Palette palette, Set<Part> parts, @Nullable Overlay overlay) {
        this(map, palette, parts, overlay, null);
    }

    public Backdrop(RoadMap map, Palette palette, Set<Part> parts) {
        this(map, palette, parts, null);
    }

    /** What a map is first shown with. Modelled levels say little, so they stay off until asked for. */
    public static Set<Part> usualParts(RoadMap map, Question question) {
        if (question.usesZones()) {
            return EnumSet.of(Part.ZONES, Part.STREET_NAMES);
        }
        Safety.Source source = map.safety().source();
        return source == Safety.Source.INCIDENTS || source == Safety.Source.GIVEN
                ? EnumSet.of(Part.POIS, Part.STREET_NAMES, Part.SAFETY)
                : EnumSet.of(Part.POIS, Part.STREET_NAMES);
    }

    public String credit() {
        return Stream.of(map.credit(), basemap == null ? "" : basemap.credit())
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(joining(" · "));
    }

    public boolean coloursRoads() {
        return overlay != null || shows(Part.SAFETY) || shows(Part.ZONES) || shows(Part.HEALTH);
    }

    public boolean shows(Part part) {
        return parts.contains(part) && (part != Part.SAFETY || overlay == null);
    }
}
