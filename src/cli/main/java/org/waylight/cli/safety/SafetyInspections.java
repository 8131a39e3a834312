package org.waylight.cli.safety;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.waylight.cli.parts.Inspection;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.safety.CtTreeComponents;
import org.waylight.engine.safety.Measure;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.safety.VoronoiDiagram;
import org.waylight.engine.scoring.Scorer;
import org.waylight.formats.io.Json;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.safety.VoronoiExport;
import org.waylight.render.safety.ComponentOverlay;
import org.waylight.render.safety.VoronoiOverlay;

/** Looks at the safety levels of a whole map, and at the two indexes that are built on them. */
final class SafetyInspections {
    private SafetyInspections() {}

    /** The length of road on each level. */
    static void levels(Inspection.Context context) {
        context.reply().set("lengths", Json.metres(Scorer.lengthsByLevelMm(context.map())));
        context.saved().writeMap(context.map(), null);
    }

    /** Each POI's cell in the network Voronoi diagram, and the border points between the cells. */
    static void cells(Inspection.Context context) {
        RoadMap map = context.map();
        Measure measure =
                context.request().optionalChoice("measure", Measure.class).orElse(Measure.EXPOSURE);
        VoronoiExport.Shape shape = context.request()
                .optionalChoice("shape", VoronoiExport.Shape.class)
                .orElse(VoronoiExport.Shape.LINES);
        VoronoiDiagram diagram = VoronoiDiagram.of(context.solver(), map, measure);
        ArrayNode cells = context.reply().putArray("cells");
        map.pois().indices().forEach(poi -> {
            ObjectNode cell =
                    cells.addObject().put("poi", context.poiId(poi)).set("length", Json.metres(diagram.lengthMm(poi)));
            diagram.neighboursOf(poi).stream().map(context::poiId).forEach(cell.putArray("neighbours")::add);
        });
        ArrayNode borders = context.reply().putArray("borders");
        diagram.borders().forEach(border -> PlainMapWriter.location(map.network(), border.place(), borders.addObject())
                .putArray("between")
                .add(context.poiId(border.onePoi()))
                .add(context.poiId(border.otherPoi())));
        context.saved().writeMap(map, new VoronoiOverlay(diagram));
        context.saved().writeFeatures(() -> VoronoiExport.of(diagram, shape));
    }

    /** The connected components on each tier of the Ct-tree. The picture shows the tier that holds one level. */
    static void ctTree(Inspection.Context context) {
        RoadMap map = context.map();
        CtTreeComponents components = new CtTreeComponents(map, (int) context.amount(SafestNearby.HEIGHT));
        int levels = map.safety().levels();
        int level = context.request().whole("level", levels / 2 + 1);
        if (level < 1 || level > levels) {
            throw new InputException("level must be from 1 to " + levels + ", not " + level);
        }
        ArrayNode tiers = context.reply().putArray("tiers");
        int drawnTier = 0;
        for (int tier = 0; tier <= components.height(); tier++) {
            if (components.lowestLevel(tier) <= level) {
                drawnTier = tier;
            }
            // The protocol calls the components of a tier its "islands".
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
        context.saved().writeMap(map, new ComponentOverlay(components, drawnTier));
    }
}
