package org.waylight.cli.nearest;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.waylight.cli.parts.Inspection;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.nearest.KnnIndex;
import org.waylight.engine.nearest.KnnIndexEntry;
import org.waylight.engine.search.Question;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;

/** Looks into the index of nearest places. */
final class NearestInspections {
    private static final String DEFAULT_K = "20";

    private NearestInspections() {}

    /** The index's size, and for one vertex its rank, its list of nearest POIs and its bridge neighbours. */
    static void knnIndex(Inspection.Context context) {
        RoadMap map = context.map();
        Fields request = context.request();
        ObjectNode reply = context.reply();
        int k = Question.K.parse(request.text("k", DEFAULT_K)).intValue();
        KnnIndex index = KnnIndex.of(context.solver(), map, k);
        reply.put("k", index.capacity()).put("bytes", index.bytes()).put("changedLists", index.lastChanged().length);
        if (request.has("vertex")) {
            Junctions junctions = map.network().junctions();
            KnnIndexEntry entry = KnnIndexEntry.of(context.solver(), map, junctions.indexOf(request.text("vertex")), k);
            ArrayNode list = reply.put("rank", entry.rank()).putArray("list");
            entry.list().forEach(near -> list.addObject()
                    .put("poi", context.poiId(near.poi()))
                    .set("length", Json.metres(near.lengthMm())));
            entry.bridgeNeighbours().stream().map(junctions::id).forEach(reply.putArray("bridgeNeighbours")::add);
        }
        context.saved().writeMap(map, null);
    }
}
