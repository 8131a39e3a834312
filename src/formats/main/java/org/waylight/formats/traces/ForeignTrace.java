package org.waylight.formats.traces;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.Text;

/**
 * A trace from a file, which another program may have written. It poses as an algorithm that replays the events, so
 * that everything which shows a search can show it.
 */
public final class ForeignTrace implements Algorithm {
    private static final Question QUESTION = new Demonstration("trace", "A trace", Objective.VALUE);
    private static final double MILLIONTHS = 1e-6;
    private static final double LEAST_MILLIONTHS = 200_000;

    private final String title;
    private final List<TraceReader.Event> events;
    private final List<Point> points = new ArrayList<>();
    private final RoadMap map;

    private ForeignTrace(String title, List<TraceReader.Event> events, Optional<RoadMap> open) {
        this.title = title;
        this.events = events;
        boolean hasDegrees = !events.get(0).text("lat").isEmpty();
        Map<String, Point> known = new HashMap<>();
        for (TraceReader.Event event : events) {
            Point given = new Point(event.number(hasDegrees ? "lon" : "x"), event.number(hasDegrees ? "lat" : "y"));
            Point at = Double.isNaN(given.x() + given.y()) ? known.get(event.text("id")) : given;
            if (at == null || event.text("id").isEmpty() || (hasDegrees && !Projection.isPosition(at.x(), at.y()))) {
                throw event.fault(
                        "an event needs an id, and the first with that id a position as x and y, or lat and lon");
            }
            Stream.of("g", "f").forEach(event::number);
            known.put(event.text("id"), at);
            points.add(at);
        }
        // Many of Posthoc's traces run on the DIMACS road graphs, whose coordinates are millionths of a degree.
        boolean inMillionths = !hasDegrees
                && points.stream()
                        .allMatch(at -> Math.abs(at.x()) + Math.abs(at.y()) > LEAST_MILLIONTHS
                                && Projection.isPosition(at.x() * MILLIONTHS, at.y() * MILLIONTHS));
        points.replaceAll(at -> inMillionths
                ? new Point(at.x() * MILLIONTHS, at.y() * MILLIONTHS)
                : hasDegrees ? at : new Point(at.x(), -at.y()));
        Projection own = hasDegrees || inMillionths ? Crs.DEGREES.projectionFor(points) : Projection.PLANE;
        map = open.filter(roads -> own.onEarth()
                        && roads.network().projection().onEarth()
                        && Snap.find(
                                        roads.network(),
                                        roads.network().projection().project(points.get(0)),
                                        Snap.DEFAULT_LIMIT_METRES)
                                .isPresent())
                .orElseGet(() -> RoadMap.bare(
                                own,
                                Bounds.of(points.stream().map(own::project).toList())
                                        .grownBy(1))
                        .withTitle(title, ""));
        points.replaceAll(map.network().projection()::project);
    }

    public static boolean isTrace(Path file) {
        return Stream.of(".trace.json", ".trace.yaml", ".trace.yml", ".jsonl")
                .anyMatch(extension -> OutputFile.hasExtension(file, extension));
    }

    public static ForeignTrace read(Path file, Optional<RoadMap> open) {
        return InputFile.read(file, Progress.SILENT, bytes -> {
            List<TraceReader.Event> events = TraceReader.read(Text.decode(bytes.readAllBytes(), warning -> {}));
            if (events.isEmpty()) {
                throw new InputException("it has no events");
            }
            return new ForeignTrace(String.valueOf(file.getFileName()), events, open);
        });
    }

    /** The map to show it on: the open map if the trace lies on that, and else a map with no roads. */
    public RoadMap map() {
        return map;
    }

    public Point start() {
        return points.get(0);
    }

    @Override
    public Question question() {
        return QUESTION;
    }

    @Override
    public String id() {
        return "trace";
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public List<String> pseudoCode() {
        return List.of(
                "source, generating, updating", "expanding", "pruning, or closing unexpanded", "destination, end");
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        return Optional.of("The trace has ended, after " + Units.count(events.size(), "event") + ".");
    }

    @Override
    public void run(Search search) {
        Tracer tracer = search.tracer();
        Map<String, Integer> newest = new HashMap<>();
        Set<String> queued = new HashSet<>();
        for (int i = 0; i < events.size(); i++) {
            TraceReader.Event event = events.get(i);
            String id = event.text("id");
            String type = event.text("type");
            Leg spot = Tracer.spot(points.get(i));
            long value = Units.millimetres(event.number(event.text("g").isEmpty() ? "f" : "g"));
            int parent = newest.getOrDefault(event.text("pId"), Tracer.NONE);
            if (type.equals("destination") || type.equals("end")) {
                tracer.note(
                        4,
                        Note.showing(
                                (type.equals("end") ? "An end" : "A destination") + ", at " + id + ".",
                                List.of(new Figure(Figure.Kind.RINGS, List.of(points.get(i))))));
                continue;
            }
            boolean expands = type.startsWith("expand");
            boolean wasQueued = queued.remove(id);
            if (wasQueued && !expands) {
                tracer.dequeue(EventKind.DROP, 3, Tracer.NONE, requireNonNull(newest.get(id)));
            } else if (type.startsWith("prun")) {
                tracer.path(EventKind.PRUNE, 3, Tracer.NONE, parent, spot, value);
            }
            if (!type.startsWith("prun") && !type.startsWith("clos") && !(expands && wasQueued)) {
                newest.put(id, tracer.path(EventKind.QUEUE, 1, Tracer.NONE, parent, spot, value));
                queued.add(id);
            }
            if (expands) {
                queued.remove(id);
                search.countSettled();
                tracer.dequeue(EventKind.SETTLE, 2, Tracer.NONE, requireNonNull(newest.get(id)));
            }
        }
    }
}
