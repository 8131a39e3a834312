package org.waylight.engine.trace;

import java.util.List;

/**
 * How a trace is to be shown.
 *
 * @param groups the names of its groups of paths, by their numbers; empty if their colours only tell them apart
 * @param hasShortcuts whether a move that follows no road is a shortcut, which is drawn as an arc
 */
public record TraceStyle(List<String> groups, boolean hasShortcuts) {
    public static final TraceStyle PLAIN = new TraceStyle(List.of(), false);
}
