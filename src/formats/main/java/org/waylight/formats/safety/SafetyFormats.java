package org.waylight.formats.safety;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.formats.io.Json;
import org.waylight.formats.parts.QuestionFormats;

/** Adds to each safest path its exposure: the metres that it runs on each safety level, and on roads with no data. */
public final class SafetyFormats implements QuestionFormats {
    @Override
    public boolean serves(Question question) {
        return question.equals(SafestNearby.QUESTION);
    }

    @Override
    public ObjectNode measures(RoadMap map, Result result) {
        ObjectNode measures = QuestionFormats.super
                .measures(map, result)
                .set("exposure", Json.metres(map.safety().exposureMm(result.path())));
        return map.safety().hasGaps()
                ? measures.set("noData", Json.metres(map.safety().noDataMm(result.path())))
                : measures;
    }
}
