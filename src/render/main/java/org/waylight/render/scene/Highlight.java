package org.waylight.render.scene;

import java.util.List;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** Something that is drawn anew in every frame, so it may change at any time but should be small. */
public interface Highlight {
    /** Paints under the answer. */
    default void paintBelow(Pen pen) {}

    /** Paints over the search and the answer's lines, but under what explains the newest step. */
    default void paintOverSearch(Pen pen) {}

    /** Paints over the answer's paths, but under its badges. */
    default void paintAbove(Pen pen) {}

    /** The same in a frame with a run, for a highlight that marks POIs, whose badges may have moved off them. */
    default void paintAbove(Pen pen, Badges badges) {
        paintAbove(pen);
    }

    default List<LegendEntry> legend(Palette palette) {
        return List.of();
    }

    /** Words for a strip across the top of its map, which tell that map from one beside it. Empty for none. */
    default String title() {
        return "";
    }

    /** Whether its map does without a legend, since the map beside it has one that serves both. */
    default boolean hidesLegend() {
        return false;
    }

    /** Whether it is a path of its own, for which the answer's paths are drawn thin. */
    default boolean isPath() {
        return false;
    }

    /** Whether the marks of a search that has ended should make way for it. */
    default boolean hidesSearch() {
        return false;
    }
}
