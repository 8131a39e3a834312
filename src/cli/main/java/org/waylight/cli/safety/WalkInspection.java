package org.waylight.cli.safety;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.waylight.cli.parts.Inspection;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.WalkSettings.Factor;
import org.waylight.engine.scoring.FactorExtent;
import org.waylight.engine.scoring.WalkReason;
import org.waylight.formats.io.Ids;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Words;

/** Looks at the model of a safe walk: how much of the map each factor touches, and why one road has its level. */
final class WalkInspection {
    private WalkInspection() {}

    static void run(Inspection.Context context) {
        RoadMap map = context.map();
        if (!map.safety().isWalkModel()) {
            throw new InputException("this map's levels do not come from the model \"walk\"; open helsinki, or an "
                    + "OpenStreetMap file with \"model\": \"walk\"");
        }
        ObjectNode reply = context.reply().put("safety", map.safety().description());
        for (Factor factor : Factor.values()) {
            FactorExtent extent = FactorExtent.of(map.network(), factor);
            ObjectNode row = reply.withObjectProperty("factors").putObject(Words.of(factor));
            row.set("weight", Json.number(map.safety().scoring().walk().weightOf(factor)));
            row.set("known", Json.metres(extent.knownMm()));
            row.set("unknown", Json.metres(extent.unknownMm()));
        }
        if (context.request().has("road")) {
            int road = Ids.road(map.network(), context.request().text("road"));
            ArrayNode reasons = reply.put("level", map.safety().level(road)).putArray("reasons");
            WalkReason.of(map, road).forEach(reason -> reasons.addObject()
                    .put("factor", Words.of(reason.factor()))
                    .put("text", reason.words())
                    .set("levelsLost", Json.number(Math.round(100 * reason.levelsLost()) / 100.0)));
        }
        context.saved().writeMap(map, null);
    }
}
