package org.waylight.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.waylight.engine.map.EditLog;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.LayerTransfer;
import org.waylight.engine.map.PlaneChange;
import org.waylight.engine.map.RoadEdit;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.Units;
import org.waylight.engine.scoring.Scorer;
import org.waylight.engine.search.Search;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.report.ImportReport;
import org.waylight.formats.source.Origin;
import org.waylight.formats.source.RoadSource;

/**
 * Switches an open map to another mode of travel. The roads are read from the map's {@link Origin source}, and the
 * layers, the scoring and the edits come from the open map, so their files need not exist any more.
 */
public final class ModeSwitch {
    private ModeSwitch() {}

    /** One sentence on why a map cannot be switched; empty if it can. It reads no file, so the source may be gone. */
    public static Optional<String> refusal(OpenedMap opened) {
        if (opened.origin().isEmpty()) {
            return Optional.of(
                    opened.reports().isEmpty()
                            ? "This map has no source to read other roads from."
                            : "This project was saved without its source, so it has no other roads to read.");
        }
        RoadSource source = opened.origin().get().source();
        Optional<BundledMap> bundled = BundledMap.named(source.name());
        if (source.isBundled() && bundled.isEmpty()) {
            return Optional.of("This Waylight has no bundled map \"" + source.name() + "\" to read other roads from.");
        }
        if (source.hasModes()) {
            return Optional.empty();
        }
        String name = source.isBundled()
                ? bundled.orElseThrow().title()
                : String.valueOf(Path.of(source.name()).getFileName());
        return Optional.of(name + " has no access tags to choose the roads by.");
    }

    /**
     * The map for a mode. Its only warning, if any, tells of the edits that have no counterpart there. It is an {@link
     * InputException} if the map is {@link #refusal refused}, or if its source is missing or has changed.
     */
    public static OpenedMap to(TravelMode mode, OpenedMap opened, Progress progress) {
        Optional<String> refusal = refusal(opened);
        if (refusal.isPresent()) {
            throw new InputException(refusal.get());
        }
        RoadMap open = opened.map();
        Origin origin = opened.origin().orElseThrow();
        if (open.mode() == TravelMode.WALK) {
            origin = origin.withWalkModel(open.safety().scoring().model());
        }
        RoadSource source = SourceFiles.find(origin);
        RoadMap unedited = origin.unedited().isPresent()
                ? origin.unedited().get()
                : read(source, open.mode(), origin, progress).map();
        OpenedMap target = read(source, mode, origin, progress);

        progress.update("Carrying the layers and edits over", Progress.UNKNOWN);
        EditLog edits = origin.edits().plusChanges(unedited, open);
        Search.stopIfCancelled();
        RoadMap scored = scored(
                LayerTransfer.carry(open, unedited, target.map()), open.safety().scoring(), origin);
        Search.stopIfCancelled();
        EditLog.Applied edited = edits.applyTo(scored);

        Map<FileRole, ImportReport> reports = new EnumMap<>(FileRole.class);
        Stream.concat(opened.reports().stream(), target.reports().stream())
                .forEach(report -> reports.put(report.role(), report));
        PlaneChange plane = new PlaneChange(open.network(), scored.network());
        return new OpenedMap(
                edited.map(),
                opened.crs(),
                Optional.of(mode),
                describeUnmatched(edited).stream().toList(),
                List.copyOf(reports.values()),
                opened.snapshot().map(scene -> scene.in(plane)),
                Optional.of(origin.after(source, target.map(), edits)));
    }

    private static OpenedMap read(RoadSource source, TravelMode mode, Origin origin, Progress progress) {
        OpenedMap read = MapLoader.loadAgain(source, mode, progress);
        if (!read.mode().equals(Optional.of(mode)) || !origin.agreesWith(read.map())) {
            throw new InputException(source.name() + ": it no longer gives the roads that this map was made from, "
                    + "perhaps because another version of Waylight read it; open it as a new map for another mode");
        }
        return read;
    }

    /** Only a walk has a choice of models. A map that has never been walked takes the one that its source has. */
    private static RoadMap scored(RoadMap map, Scoring settings, Origin origin) {
        Scoring own = map.safety().scoring();
        Scoring wanted = settings.withModel(
                map.mode() == TravelMode.WALK ? origin.walkModel().orElse(own.model()) : Scoring.Model.CLASS);
        return map.incidents().isEmpty() && wanted.equals(own) ? map : Scorer.score(map, wanted);
    }

    private static Optional<String> describeUnmatched(EditLog.Applied edited) {
        Map<String, Integer> counts = new TreeMap<>();
        edited.unmatched().forEach(edit -> counts.merge(nounFor(edit), 1, Integer::sum));
        List<String> parts = new ArrayList<>();
        counts.forEach((noun, count) -> parts.add(Units.count(count, noun)));
        if (edited.unplaced() > 0) {
            parts.add(Units.count(edited.unplaced(), "place"));
        }
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        String last = parts.remove(parts.size() - 1);
        String how =
                switch (edited.map().mode()) {
                    case WALK -> "On foot";
                    case BIKE -> "By bike";
                    case CAR -> "By car";
                };
        return Optional.of(how + " there is no counterpart for "
                + (parts.isEmpty() ? last : String.join(", ", parts) + " and " + last)
                + (edited.unmatched().size() + edited.unplaced() == 1 ? ", which is" : ", which are")
                + " kept for when you switch back.");
    }

    private static String nounFor(RoadEdit edit) {
        if (edit instanceof RoadEdit.Closed) {
            return "closed road";
        }
        if (edit instanceof RoadEdit.Painted) {
            return "repainted road";
        }
        if (edit instanceof RoadEdit.Timed) {
            return "timed road";
        }
        return edit instanceof RoadEdit.Drawn ? "drawn road" : "changed road";
    }
}
