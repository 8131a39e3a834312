package org.waylight.render.scene;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.waylight.engine.trace.Tracer;

/**
 * What a question adds to the diagram of a small graph at one position. Junctions are given by their indices.
 *
 * @param notes lines of text that stand beside junctions, such as the lists of an index
 * @param removed the junctions that have been taken out of the graph, which fade with their roads
 * @param current the junction whose turn it is; {@link Tracer#NONE} for none
 */
public record DiagramMarks(
        Map<Integer, List<String>> notes, Set<Integer> removed, int current, List<Shortcut> shortcuts) {
    public static final DiagramMarks NONE = ofNotes(Map.of());

    /** An edge that stands for a path of some length. */
    public record Shortcut(int from, int to, double amount) {}

    public static DiagramMarks ofNotes(Map<Integer, List<String>> notes) {
        return new DiagramMarks(notes, Set.of(), Tracer.NONE, List.of());
    }
}
