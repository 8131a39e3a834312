package org.waylight.formats;

import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.report.ImportReport;
import org.waylight.formats.request.MapElements;
import org.waylight.formats.request.Snapshot;
import org.waylight.formats.source.Origin;

/**
 * A map that has been read, with what is known of its files.
 *
 * @param crs the coordinate system of its file, in which requests give x and y
 * @param mode the mode of travel that its roads were chosen for; empty if the file has no access tags
 * @param warnings what the latest load skipped, repaired or assumed
 * @param reports one for the roads, and one for each layer that came from a file
 * @param snapshot the question and the view that were saved with it, if it was a project
 * @param origin where its roads came from, unless that is not known
 */
public record OpenedMap(
        RoadMap map,
        Crs crs,
        Optional<TravelMode> mode,
        List<String> warnings,
        List<ImportReport> reports,
        Optional<Snapshot> snapshot,
        Optional<Origin> origin) {
    /** A map that was not read from a user's file. */
    public OpenedMap(RoadMap map, Crs crs, Optional<Snapshot> snapshot) {
        this(map, crs, Optional.empty(), List.of(), List.of(), snapshot, Optional.empty());
    }

    public OpenedMap with(RoadMap changed) {
        return new OpenedMap(changed, crs, mode, warnings, reports, snapshot, origin);
    }

    /** Whether both come from one opening of a map, whatever edits, layers and switches of mode lie between them. */
    public boolean isVersionOf(OpenedMap other) {
        return map.network().junctions() == other.map.network().junctions()
                || (origin.isPresent() && origin.map(Origin::identity).equals(other.origin.map(Origin::identity)));
    }

    public Optional<ImportReport> report(FileRole role) {
        return reports.stream().filter(report -> report.role() == role).findFirst();
    }

    /** Reads locations, roads and zones whose x and y are given in this map's coordinate system. */
    public MapElements elements() {
        return new MapElements(crs, map.network().projection());
    }

    /** A map that comes from no file of its own. */
    public static OpenedMap made(RoadMap map, Optional<Snapshot> snapshot) {
        return new OpenedMap(map, map.network().projection().onEarth() ? Crs.DEGREES : Crs.PLANE, snapshot);
    }
}
