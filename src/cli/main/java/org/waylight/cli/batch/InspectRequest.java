package org.waylight.cli.batch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.waylight.cli.parts.SavedFiles;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapDiagnostics;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.nearest.KnnIndex;
import org.waylight.engine.nearest.KnnIndexEntry;
import org.waylight.engine.safety.CtTreeComponents;
import org.waylight.engine.safety.Measure;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.safety.VoronoiDiagram;
import org.waylight.engine.scoring.Scorer;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;
import org.waylight.engine.traffic.Fastest;
import org.waylight.engine.traffic.TimeBounds;
import org.waylight.engine.traffic.Traffic;
import org.waylight.engine.zones.ZoneGraphView;
import org.waylight.engine.zones.Zones;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.safety.VoronoiExport;
import org.waylight.render.basemap.DiagnosticsLayer;
import org.waylight.render.safety.ComponentOverlay;
import org.waylight.render.safety.VoronoiOverlay;
import org.waylight.render.traffic.TrafficOverlays;
import org.waylight.render.zones.ZoneGraphOverlay;
import org.waylight.render.zones.ZonesLayer;

/** An {@code inspect} request: what an index or the scoring makes of the whole map. */
final class InspectRequest {
    private final RoadMap map;
    private final Fields request;
    private final Solver solver;
    private final SavedFiles saved;
    private final ObjectNode reply = Json.object();

    InspectRequest(OpenedMap opened, Fields request, Solver solver) {
        map = opened.map();
        this.request = request;
        this.solver = solver;
        saved = new SavedFiles(
                request,
                List.of(".png", ".svg", ".geojson", ".gpkg", ".csv")
                        .subList(0, request.text("inspect").equals("cells") ? 5 : 2));
    }

    ObjectNode run() {
        String subject = request.text("inspect");
        switch (subject) {
            case "levels" -> levels();
            case "cells" -> cells();
            case "ct-tree" -> ctTree();
            case "knn-index" -> knnIndex();
            case "traffic" -> traffic();
            case "bounds" -> bounds();
            case "health" -> health();
            case "zone-graph" -> zoneGraph();
            default ->
                throw new InputException("inspect must be one of levels, cells, ct-tree, knn-index, traffic, bounds, "
                        + "zone-graph, health, not \"" + subject + "\"");
        }
        return reply;
    }

    private void levels() {
        reply.set("lengths", Json.metres(Scorer.lengthsByLevelMm(map)));
        saved.write(map, null);
    }

    private void cells() {
        VoronoiDiagram cells = VoronoiDiagram.of(
                solver, map, request.has("measure") ? request.choice("measure", Measure.class) : Measure.EXPOSURE);
        ArrayNode rows = reply.putArray("cells");
        map.pois().indices().forEach(poi -> {
            ObjectNode row = rows.addObject().put("poi", idOf(poi)).set("length", Json.metres(cells.lengthMm(poi)));
            cells.neighboursOf(poi).stream().map(this::idOf).forEach(row.putArray("neighbours")::add);
        });
        ArrayNode borders = reply.putArray("borders");
        cells.borders().forEach(border -> PlainMapWriter.location(map.network(), border.place(), borders.addObject())
                .putArray("between")
                .add(idOf(border.onePoi()))
                .add(idOf(border.otherPoi())));
        saved.write(map, new VoronoiOverlay(cells));
        saved.write(() -> VoronoiExport.of(cells));
    }

    private void ctTree() {
        Parameter.Amount height = SafestNearby.HEIGHT;
        CtTreeComponents components = new CtTreeComponents(
                map, (request.has(height.id()) ? height.parse(request.text(height.id())) : height.preset()).intValue());
        int level = request.whole("level", map.safety().levels() / 2 + 1);
        if (level < 1 || level > map.safety().levels()) {
            throw new InputException("level must be from 1 to " + map.safety().levels() + ", not " + level);
        }
        ArrayNode tiers = reply.putArray("tiers");
        int drawn = 0;
        for (int tier = 0; tier <= components.height(); tier++) {
            drawn = components.lowestLevel(tier) <= level ? tier : drawn;
            ArrayNode rows =
                    tiers.addObject().put("level", components.lowestLevel(tier)).putArray("islands");
            for (CtTreeComponents.Component component : components.tier(tier)) {
                ObjectNode row = rows.addObject()
                        .put("roads", component.roads())
                        .put("pois", component.pois())
                        .set("length", Json.metres(component.lengthMm()));
                if (tier > 0) {
                    row.put("parent", component.parent());
                }
            }
        }
        saved.write(map, new ComponentOverlay(components, drawn));
    }

    private void knnIndex() {
        int k = Question.K.parse(request.text("k", "20")).intValue();
        KnnIndex index = KnnIndex.of(solver, map, k);
        reply.put("k", index.capacity()).put("bytes", index.bytes()).put("changedLists", index.lastChanged().length);
        if (request.has("vertex")) {
            Junctions junctions = map.network().junctions();
            KnnIndexEntry report = KnnIndexEntry.of(solver, map, junctions.indexOf(request.text("vertex")), k);
            ArrayNode list = reply.put("rank", report.rank()).putArray("list");
            report.list().forEach(entry -> list.addObject()
                    .put("poi", idOf(entry.poi()))
                    .set("length", Json.metres(entry.lengthMm())));
            report.bridgeNeighbours().stream().map(junctions::id).forEach(reply.putArray("bridgeNeighbours")::add);
        }
        saved.write(map, null);
    }

    private void traffic() {
        Traffic traffic = Traffic.of(solver, map);
        reply.put("traffic", Traffic.description(map));
        if (request.has("road")) {
            int road = map.network().indexOf(request.text("road"));
            PlainMapWriter.putSamples(reply, "travel", traffic.profile(Adjacency.forwardArc(road)));
            PlainMapWriter.putSamples(
                    reply,
                    "travelBack",
                    map.network().isOneWay(road)
                            ? TravelTimeProfile.NONE
                            : traffic.profile(Adjacency.backwardArc(road)));
        }
        saved.write(
                map,
                TrafficOverlays.congestion(
                        traffic,
                        Fastest.DEPART.parse(request.text("depart", Fastest.DEPART.format(Fastest.DEPART.preset())))));
    }

    private void bounds() {
        TimeBounds bounds = TimeBounds.of(solver, map);
        int vertex = request.has("vertex") ? map.network().junctions().indexOf(request.text("vertex")) : -1;
        if (vertex >= 0 && Double.isFinite(bounds.lowerSeconds(vertex))) {
            reply.set("lower", Json.seconds(bounds.lowerSeconds(vertex)));
            reply.set("upper", Json.seconds(bounds.upperSeconds(vertex)));
        }
        saved.write(map, TrafficOverlays.lowerBounds(bounds));
    }

    private void health() {
        MapDiagnostics health = MapDiagnostics.of(map);
        health.islands().stream().mapToObj(map.network()::id).forEach(reply.putArray("islands")::add);
        health.traps().stream().mapToObj(map.network()::id).forEach(reply.putArray("traps")::add);
        health.nearMisses().stream()
                .map(at -> Json.place(map.network().projection(), at))
                .forEach(reply.putArray("nearMisses")::add);
        reply.put("farOff", health.farOff().size());
        saved.write(map, null, DiagnosticsLayer.LAYER);
    }

    private void zoneGraph() {
        String question = (request.flag("roads", map.network().roadCount() > 0) ? Zones.ROUTE : Zones.CROSSING).id();
        Query query = Query.of(
                        Catalog.algorithm(question, request.text("algorithm", "hyperedges")), Location.atVertex(0))
                .with("alpha", request.text("alpha", "0"));
        List<Long> edges = ZoneGraphView.countEdges(solver, map, query);
        reply.put("edges", edges.get(0)).put("kept", edges.get(1));
        if (!saved.isEmpty()) {
            saved.write(map, new ZoneGraphOverlay(ZoneGraphView.of(solver, map, query), true), ZonesLayer.LAYER);
        }
    }

    private String idOf(int poi) {
        return map.pois().get(poi).id();
    }
}
