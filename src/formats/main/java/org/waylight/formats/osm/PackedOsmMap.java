package org.waylight.formats.osm;

import org.waylight.engine.map.PackedMap;
import org.waylight.engine.map.Packer;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.Unpacker;
import org.waylight.engine.scoring.Scorer;

/** Packs a map that was read from OpenStreetMap data, with what its facts for walkers are worked out from. */
public final class PackedOsmMap {
    private PackedOsmMap() {}

    public static void pack(RoadMap map, Packer out) {
        out.optional(WalkSurvey.of(map.network()), survey -> out.part(() -> survey.pack(out)));
        out.constant(map.safety().scoring().model());
        PackedMap.pack(map, out);
    }

    /** The scoring must have as many levels as that of the map that was packed. */
    public static RoadMap unpack(Unpacker in, Scoring scoring) {
        WalkSurvey survey = in.flag() ? WalkSurvey.unpacking(in.part()) : null;
        boolean isSameModel =
                in.constant(Scoring.Model.values()) == Scoring.Model.CLASS && scoring.model() == Scoring.Model.CLASS;
        RoadMap map = PackedMap.unpack(in, survey == null ? null : survey::factsOf, scoring);
        if (survey != null) {
            survey.setNetwork(map.network());
        }
        // Levels that are given, or modelled from the roads' classes, depend on no setting but their number.
        return isSameModel || map.safety().source() == Safety.Source.GIVEN ? map : Scorer.score(map, scoring);
    }
}
