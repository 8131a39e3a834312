package org.waylight.formats.source;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.waylight.engine.map.EditLog;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.PlaceEdits;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.options.LayerOptions;

/**
 * What an open map needs besides itself to be switched to another mode of travel. Immutable.
 *
 * @param identity the same object for every version and mode of a map that was opened once
 * @param digests for each mode that the map has been in, a {@link #digestOf digest} of what the source gave. That of
 *     the mode it was opened in is left to {@link #allDigests}, since most maps are never saved or switched.
 * @param edits those made up to the last switch; later ones are only in the open map
 * @param walkModel the model that was last used on foot, or that the user named
 * @param unedited the open map as its source gave it; empty after opening a project, which does not read the source
 * @param projectFolder the folder of the project that the map was opened from
 */
public record Origin(
        Object identity,
        RoadSource source,
        Map<TravelMode, String> digests,
        EditLog edits,
        Optional<Scoring.Model> walkModel,
        Optional<RoadMap> unedited,
        Optional<Path> projectFolder) {
    public Origin {
        digests = Map.copyOf(digests);
    }

    /** For a map that has just been read from its source. */
    public static Origin of(RoadSource source, RoadMap map) {
        Optional<RoadMap> unedited = source.hasModes() ? Optional.of(map) : Optional.empty();
        return new Origin(new Object(), source, Map.of(), EditLog.EMPTY, Optional.empty(), unedited, Optional.empty());
    }

    /** The digest for every mode that the map has been in. */
    public Map<TravelMode, String> allDigests() {
        Map<TravelMode, String> all = new HashMap<>(digests);
        unedited.ifPresent(map -> all.computeIfAbsent(map.mode(), mode -> digestOf(map)));
        return all;
    }

    /** After the source has been read for a mode, perhaps from a new place, and these edits have been found. */
    public Origin after(RoadSource found, RoadMap read, EditLog log) {
        Map<TravelMode, String> known = allDigests();
        known.put(read.mode(), digestOf(read));
        return new Origin(identity, found, known, log, walkModel, Optional.of(read), projectFolder);
    }

    public Origin withWalkModel(Scoring.Model model) {
        return new Origin(identity, source, digests, edits, Optional.of(model), unedited, projectFolder);
    }

    /** After layers have been loaded. What they chose must also hold for the POIs that only other modes can reach. */
    public Origin with(LayerOptions layers) {
        PlaceEdits kept = layers.pois().isPresent() ? PlaceEdits.REPLACED : edits.places();
        EditLog log = edits.with(layers.poiKinds().map(kept::keepingOnly).orElse(kept));
        Optional<Scoring.Model> model = layers.scoring().model().chosen().or(() -> walkModel);
        return new Origin(identity, source, digests, log, model, unedited, projectFolder);
    }

    /** Whether the source gave a map that is what it gave before for that mode, if it has been read for it. */
    public boolean agreesWith(RoadMap read) {
        String before = allDigests().get(read.mode());
        return before == null || before.equals(digestOf(read));
    }

    /**
     * A hash of the roads. Edits are found by comparing a map with its source, so a release that read the same source
     * differently would take the difference for edits; this shows it. Lengths are left out, since their last digit may
     * depend on the computer.
     */
    private static String digestOf(RoadMap map) {
        Network network = map.network();
        long hash = map.baseMap().features().size();
        for (int road = 0; road < network.roadSlots(); road++) {
            RoadInfo info = network.info(road);
            hash = 1_000_003 * hash
                    + Objects.hash(
                            network.id(road),
                            network.junctions().id(network.from(road)),
                            network.junctions().id(network.to(road)),
                            network.isOneWay(road),
                            info.name(),
                            info.roadClass().name(),
                            info.speedLimitKmh());
        }
        return Long.toHexString(hash);
    }
}
