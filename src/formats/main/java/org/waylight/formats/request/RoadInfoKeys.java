package org.waylight.formats.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.Structure;
import org.waylight.engine.map.WalkFacts;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Words;

/** Reads and writes the keys that describe a road's street, in plain maps and in requests. */
public final class RoadInfoKeys {
    /** Each of these is a flag of its own. Of several that are set, the first counts. */
    private static final List<Structure> FLAGGED = List.of(Structure.TUNNEL, Structure.BRIDGE, Structure.SQUARE);

    private static final String WALK_FACTS = "walkFacts";

    private RoadInfoKeys() {}

    /** Only the keys that are given change what is known. */
    public static RoadInfo read(Fields fields, RoadInfo known) {
        RoadInfo info = new RoadInfo(
                fields.text("name", known.name()),
                fields.has("class") ? fields.choice("class", RoadClass.class) : known.roadClass(),
                fields.whole("speedLimit", known.speedLimitKmh()),
                structure(fields, known.structure()),
                known.survey());
        if (fields.has(WALK_FACTS)) {
            WalkFacts facts = fields.object(WALK_FACTS, WalkFactKeys::read);
            return info.withWalkFacts(() -> facts);
        }
        return info.equals(known) ? known : info;
    }

    /** What is unknown or usual adds no key. */
    public static void write(RoadInfo info, ObjectNode into) {
        if (!info.name().isEmpty()) {
            into.put("name", info.name());
        }
        if (info.roadClass() != RoadClass.UNKNOWN) {
            into.put("class", Words.of(info.roadClass()));
        }
        if (info.speedLimitKmh() > 0) {
            into.put("speedLimit", info.speedLimitKmh());
        }
        if (info.structure() != Structure.GROUND) {
            into.put(Words.of(info.structure()), true);
        }
        info.walkFacts().ifPresent(facts -> WalkFactKeys.write(facts, into.putObject(WALK_FACTS)));
    }

    private static Structure structure(Fields fields, Structure known) {
        Structure chosen = Structure.GROUND;
        for (Structure each : FLAGGED) {
            if (fields.flag(Words.of(each), false) && chosen == Structure.GROUND) {
                chosen = each;
            }
        }
        boolean isKept = chosen == Structure.GROUND && known != Structure.GROUND && !fields.has(Words.of(known));
        return isKept ? known : chosen;
    }
}
