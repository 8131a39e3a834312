package org.waylight.formats.safety;

import org.waylight.engine.safety.VoronoiDiagram;
import org.waylight.formats.export.Export;

/** Exports a network Voronoi diagram. */
public final class VoronoiExport {
    private VoronoiExport() {}

    /** A line for each stretch of road, with the POI whose cell it lies in. */
    public static Export of(VoronoiDiagram diagram) {
        return Export.cells(diagram);
    }
}
