package org.waylight.cli.traffic;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.waylight.cli.parts.Inspection;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.traffic.Fastest;
import org.waylight.engine.traffic.TimeBounds;
import org.waylight.engine.traffic.Traffic;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.render.traffic.TrafficOverlays;

/** Looks at the travel times of a whole map, and at the bounds that guide the time-dependent A* search. */
final class TrafficInspections {
    private TrafficInspections() {}

    /** One road's travel times through the day. The picture shows the congestion at the time of departure. */
    static void travelTimes(Inspection.Context context) {
        RoadMap map = context.map();
        Fields request = context.request();
        ObjectNode reply = context.reply();
        Traffic traffic = Traffic.of(context.solver(), map);
        reply.put("traffic", Traffic.description(map));
        if (request.has("road")) {
            int road = map.network().indexOf(request.text("road"));
            PlainMapWriter.putSamples(reply, "travel", traffic.profile(Adjacency.forwardArc(road)));
            if (!map.network().isOneWay(road)) {
                PlainMapWriter.putSamples(reply, "travelBack", traffic.profile(Adjacency.backwardArc(road)));
            }
        }
        context.saved().writeMap(map, TrafficOverlays.congestion(traffic, context.amount(Fastest.DEPART)));
    }

    /** The least and the most time that one vertex is from a POI, whatever the hour. */
    static void bounds(Inspection.Context context) {
        RoadMap map = context.map();
        TimeBounds bounds = TimeBounds.of(context.solver(), map);
        if (context.request().has("vertex")) {
            int vertex = map.network().junctions().indexOf(context.request().text("vertex"));
            if (Double.isFinite(bounds.lowerSeconds(vertex))) {
                context.reply().set("lower", Json.seconds(bounds.lowerSeconds(vertex)));
                context.reply().set("upper", Json.seconds(bounds.upperSeconds(vertex)));
            }
        }
        context.saved().writeMap(map, TrafficOverlays.lowerBounds(bounds));
    }
}
