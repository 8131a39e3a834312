package org.waylight.cli.zones;

import java.util.List;
import java.util.Set;
import org.waylight.cli.parts.Inspection;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.zones.ZoneGraphView;
import org.waylight.engine.zones.Zones;
import org.waylight.formats.io.Fields;
import org.waylight.render.zones.ZoneGraphOverlay;
import org.waylight.render.zones.ZonesLayer;

/** Looks at the graph that an algorithm builds between the zones. */
final class ZoneInspections {
    private ZoneInspections() {}

    /** How many edges the graph could have, and how many of them the algorithm keeps. */
    static void zoneGraph(Inspection.Context context) {
        RoadMap map = context.map();
        Fields request = context.request();
        Question question = request.flag("roads", map.network().roadCount() > 0) ? Zones.ROUTE : Zones.CROSSING;
        Algorithm algorithm = Catalog.algorithm(question.id(), request.text("algorithm", "hyperedges"));
        // The graph is the same for all ends, so any will do.
        Query query = Query.of(algorithm, Location.atVertex(0)).with("alpha", request.text("alpha", "0"));
        List<Long> edges = ZoneGraphView.countEdges(context.solver(), map, query);
        context.reply().put("edges", edges.get(0)).put("kept", edges.get(1));
        if (!context.saved().isEmpty()) {
            ZoneGraphView graph = ZoneGraphView.of(context.solver(), map, query);
            context.saved().writeMap(map, new ZoneGraphOverlay(graph, true), Set.of(ZonesLayer.LAYER));
        }
    }
}
