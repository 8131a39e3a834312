package org.waylight.formats.safety;

import java.util.List;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.safety.VoronoiDiagram;
import org.waylight.formats.export.Export;
import org.waylight.formats.features.OutputLayer;

/** Exports a network Voronoi diagram. */
public final class VoronoiExport {
    private VoronoiExport() {}

    /** A line for each stretch of road, with the POI whose cell it lies in. */
    public static Export of(VoronoiDiagram diagram) {
        RoadMap map = diagram.map();
        OutputLayer layer = new OutputLayer(map);
        diagram.piecesIn(poi -> true).forEach(piece -> layer.addPath(List.of(piece.leg()))
                .put("road", map.network().id(piece.leg().road()))
                .put("poi", map.pois().get(piece.poi()).id())
                .put("name", map.pois().get(piece.poi()).title()));
        return new Export(layer);
    }
}
