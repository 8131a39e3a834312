package org.waylight.app.model;

import java.util.Set;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.PlacesLayer;
import org.waylight.render.basemap.SafetyLayer;
import org.waylight.render.diagram.NumbersLayer;

/**
 * A choice of what a click on the map does.
 *
 * @param key its shortcut
 * @param hint says how to use it; if it {@code usesLevel}, the level ends the sentence
 * @param layers are shown while it is chosen, since it works on them
 */
public record Tool(String title, String key, String hint, boolean usesLevel, Set<MapLayer> layers) {
    public static final Tool START = new Tool("Set the start", "1", "", false, Set.of());
    public static final Tool PLACE = new Tool(
            "Add or move a place",
            "2",
            "Click a road to add a place, or drag a place to move it.",
            false,
            Set.of(PlacesLayer.LAYER));
    public static final Tool REMOVE = new Tool(
            "Remove a place",
            "3",
            "Click a place to remove it, or a zone if they are shown.",
            false,
            Set.of(PlacesLayer.LAYER));
    public static final Tool PAINT =
            new Tool("Repaint a road", "4", "Click or drag over roads to give them", true, Set.of(SafetyLayer.LAYER));
    public static final Tool CLOSE =
            new Tool("Close a road", "5", "Click a road to close it. Its places go with it.", false, Set.of());
    public static final Tool GRAPH = new Tool(
            "Edit the graph",
            "G",
            "Click the ground to add a junction, and two junctions to join them. Drag one to move it.",
            false,
            Set.of(NumbersLayer.LAYER, PlacesLayer.LAYER));
    public static final Tool DRAW =
            new Tool("Draw a road", "6", "Click two junctions to join them by a road of", true, Set.of());
}
