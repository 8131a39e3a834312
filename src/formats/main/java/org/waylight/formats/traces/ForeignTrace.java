package org.waylight.formats.traces;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.Listing;
import org.waylight.formats.io.FileVersion;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.Text;

/**
 * A trace from a file, which another program may have written. It poses as an algorithm that replays the events, so
 * that everything which shows or checks a search works on it.
 */
public final class ForeignTrace implements Algorithm, FileVersion.Holder {
    private final FileVersion version;
    private final List<TraceEvent> events;
    private final Map<String, List<String>> header;
    private final boolean isCutShort;
    private final TracePlacement placement;
    private final Question question;
    private final Set<Check> checks;

    private ForeignTrace(FileVersion version, TraceReader content, Optional<RoadMap> open) {
        this.version = version;
        events = content.events;
        header = content.header;
        isCutShort = content.isCutShort;
        if (events.isEmpty()) {
            throw new InputException("it has no events");
        }
        requireLinesOfItsCode();
        placement = TracePlacement.of(events, version.name(), open);
        question = new Demonstration("trace", "A trace", objective());
        checks = Optional.ofNullable(header.get("checks"))
                .map(ForeignTrace::checksNamed)
                .orElseGet(this::usualChecks);
    }

    public static boolean isTrace(Path file) {
        return Stream.of(".trace.json", ".trace.yaml", ".trace.yml", ".jsonl")
                .anyMatch(extension -> OutputFile.hasExtension(file, extension));
    }

    /** Reads a trace, and lays it on the open map if it lies there. */
    public static ForeignTrace read(Path file, Optional<RoadMap> open) {
        FileVersion version = FileVersion.of(file);
        return InputFile.read(
                file,
                Progress.SILENT,
                bytes -> new ForeignTrace(
                        version, new TraceReader(Text.decode(bytes.readAllBytes(), warning -> {})), open));
    }

    /** Reads a trace that is to be held against a run on a map, and refuses one that does not lie there. */
    public static ForeignTrace readOn(Path file, RoadMap map) {
        ForeignTrace trace = read(file, Optional.of(map));
        if (trace.placement.kind() != TracePlacement.Kind.ON_ROADS
                && trace.placement.kind() != TracePlacement.Kind.OVER_THE_MAP) {
            throw new InputException(file + ": this trace does not lie on the open map. Each node needs the key "
                    + "\"vertex\" with the id of one of its junctions, or lat and lon");
        }
        return trace;
    }

    /** The map to show it on: the open map if the trace lies on that, and else a map with no roads. */
    public RoadMap map() {
        return placement.map();
    }

    /** Where its first path begins. */
    public Point start() {
        return placement.points().get(firstPath());
    }

    /** Where its first destination is, if it has one. */
    public Optional<Point> destination() {
        return indicesOf(TraceEvent.Type.DESTINATION)
                .mapToObj(placement.points()::get)
                .findFirst();
    }

    /** The area that its events cover. */
    public Bounds bounds() {
        return Bounds.of(placement.points());
    }

    /** The query that replays it on its {@link #map}. */
    public Query query() {
        return placement.places().isEmpty()
                ? Query.between(this, start(), start())
                : Query.of(this, placement.places().get(firstPath()));
    }

    @Override
    public FileVersion fileVersion() {
        return version;
    }

    @Override
    public Question question() {
        return question;
    }

    @Override
    public String id() {
        return "trace";
    }

    @Override
    public String title() {
        return version.name();
    }

    @Override
    public List<String> pseudoCode() {
        return header.getOrDefault("code", EventReplay.USUAL_CODE);
    }

    @Override
    public String citation() {
        return String.join(" ", header.getOrDefault("citation", List.of(title())));
    }

    @Override
    public Set<Check> checks() {
        return checks;
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        String count = Units.count(events.size(), "event");
        String ending = isCutShort
                ? "The file breaks off after " + count + ". It may still be being written."
                : "The trace has ended, after " + count + ".";
        boolean namesOtherMap =
                placement.places().isEmpty() && events.get(firstPath()).spot() != null;
        return Optional.of(
                ending + (namesOtherMap ? " Open the map whose vertices it names to see it on the roads." : ""));
    }

    @Override
    public void run(Search search) {
        new EventReplay(events, placement, header.containsKey("code"), search).run();
    }

    private int firstPath() {
        return IntStream.concat(
                        indicesOf(TraceEvent.Type.QUEUE).limit(1),
                        indicesOf(TraceEvent.Type.EXPAND).limit(1))
                .min()
                .orElse(0);
    }

    private IntStream indicesOf(TraceEvent.Type type) {
        return IntStream.range(0, events.size())
                .filter(index -> events.get(index).type() == type);
    }

    private void requireLinesOfItsCode() {
        List<String> code = header.get("code");
        if (code == null) {
            return;
        }
        if (code.size() > Listing.MOST_LINES) {
            throw new InputException("its code has " + code.size() + " lines, and may have " + Listing.MOST_LINES);
        }
        events.stream()
                .filter(event -> event.line() < 1 || event.line() > code.size())
                .findFirst()
                .ifPresent(event -> {
                    throw event.fault(
                            "the trace has its own code, so each event needs a \"line\" from 1 to " + code.size());
                });
    }

    /** On the roads, g is in metres unless the trace says otherwise. */
    private Objective objective() {
        List<String> usual = List.of((placement.places().isEmpty() ? Objective.VALUE : Objective.LENGTH).quantity());
        return Stream.of(Objective.LENGTH, Objective.TIME)
                .filter(known -> header.getOrDefault("quantity", usual).contains(known.quantity()))
                .findFirst()
                .orElse(Objective.VALUE);
    }

    /** Those of A*, less any that its events say too little for. */
    private Set<Check> usualChecks() {
        Set<Check> usual = EnumSet.allOf(Check.class);
        boolean hasCosts = events.stream().anyMatch(event -> !Double.isNaN(event.amount()));
        long sources = events.stream()
                .filter(event -> event.type() == TraceEvent.Type.QUEUE
                        && event.parentId().isEmpty())
                .map(TraceEvent::id)
                .distinct()
                .count();
        usual.removeIf(check -> switch (check) {
            case PARENT_SETTLED_FIRST, SETTLED_ONCE, RESULT_SETTLED_FIRST ->
                indicesOf(TraceEvent.Type.EXPAND).findAny().isEmpty();
            case KEYS_NEVER_FALL, NO_BETTER_PATH_MISSED -> !hasCosts || sources > 1;
            case COST_MATCHES_PATH ->
                !hasCosts
                        || placement.places().isEmpty()
                        || !question.objective().equals(Objective.LENGTH);
            case BOUND_NEVER_OVERESTIMATES -> events.stream().allMatch(event -> event.estimate() == 0);
        });
        return usual;
    }

    private static Set<Check> checksNamed(List<String> ids) {
        return ids.stream()
                .map(id -> Stream.of(Check.values())
                        .filter(check -> check.id().equals(id))
                        .findFirst()
                        .orElseThrow(() -> new InputException("\"checks\" must be among "
                                + Stream.of(Check.values()).map(Check::id).collect(joining(", ")) + ", not \"" + id
                                + "\"")))
                .collect(Collectors.toSet());
    }
}
