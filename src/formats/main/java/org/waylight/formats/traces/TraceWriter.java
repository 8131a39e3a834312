package org.waylight.formats.traces;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.io.FileType;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.OutputFile;

/**
 * Writes a trace in the format of the Posthoc visualiser, or as JSON Lines with the same events. Each path has an id of
 * its own, and comes after its parent.
 */
public final class TraceWriter {
    private static final FileType JSON_LINES = FileType.of("JSON Lines", ".jsonl");

    public static final List<FileType> TYPES = List.of(FileType.of("Posthoc trace", ".trace.json"), JSON_LINES);

    /** Tells Posthoc to draw each event as a circle in the colour of its type. The radius is filled in. */
    private static final String VIEWS = "{\"main\": [{\"$\": \"circle\", \"x\": \"${{ $.x }}\", \"y\": \"${{ $.y }}\", "
            + "\"radius\": %s, \"fill\": \"${{ color[$.type] }}\"}]}";

    private TraceWriter() {}

    public static void write(Network network, Trace trace, Path file) {
        boolean isPosthoc = !JSON_LINES.matches(file);
        String views = VIEWS.formatted(Math.max(0.2, Units.metres(network.meanLengthMm()) / 10));
        String opening = isPosthoc ? "{\"version\": \"1.4.0\", \"views\": " + views + ", \"events\": [\n" : "";
        OutputFile.write(file, bytes -> {
            bytes.write(opening.getBytes(UTF_8));
            String separator = "";
            for (int step = 0; step < trace.size(); step++) {
                if (trace.kind(step) != EventKind.NOTE) {
                    bytes.write((separator + event(network, trace, step)).getBytes(UTF_8));
                    separator = isPosthoc ? ",\n" : "\n";
                }
            }
            bytes.write((isPosthoc ? "\n]}\n" : "\n").getBytes(UTF_8));
        });
    }

    private static ObjectNode event(Network network, Trace trace, int step) {
        Point at = trace.point(step, network);
        ObjectNode event = Json.object()
                .put(
                        "type",
                        switch (trace.kind(step)) {
                            case QUEUE -> trace.parent(step) == Tracer.NONE ? "source" : "generating";
                            case SETTLE, LINK -> "expanding";
                            case PRUNE, DROP -> "pruning";
                            case REPORT, NOTE -> "end";
                        })
                .put("id", Integer.toString(trace.path(step)));
        if (trace.parent(step) != Tracer.NONE) {
            event.put("pId", Integer.toString(trace.parent(step)));
        }
        // Posthoc's y axis points down. Subtracting from 0 flips it without ever writing -0.0.
        event.put("x", Math.rint(at.x() * 1000) / 1000)
                .put("y", 0 - Math.rint(at.y() * 1000) / 1000)
                .put("g", Math.rint(trace.amount(step) * 1000) / 1000)
                .put("line", trace.line(step));
        if (trace.rule(step) != Tracer.NONE) {
            event.put("rule", trace.rule(step));
        }
        return network.projection().onEarth() ? event.setAll(Json.place(network.projection(), at)) : event;
    }
}
