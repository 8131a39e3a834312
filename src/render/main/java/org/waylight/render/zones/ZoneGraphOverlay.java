package org.waylight.render.zones;

import java.awt.Color;
import java.util.List;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.zones.ZoneGraphView;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** The edges of a zone graph, and under them those that the filter dropped. */
public final class ZoneGraphOverlay implements Overlay {
    private final ZoneGraphView graph;
    private final boolean withDropped;

    public ZoneGraphOverlay(ZoneGraphView graph, boolean withDropped) {
        this.graph = graph;
        this.withDropped = withDropped;
    }

    @Override
    public void paintRoads(Pen pen) {
        draw(pen, withDropped ? graph.dropped() : List.of(), Palette.translucent(pen.palette.pruned(), 0.45));
        draw(pen, graph.kept(), pen.palette.settled(0.5));
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        return List.of(
                        LegendEntry.line(palette.settled(0.5), "edge of the zone graph"),
                        LegendEntry.line(palette.pruned(), "filtered out"))
                .subList(0, withDropped ? 2 : 1);
    }

    private static void draw(Pen pen, List<ZoneGraphView.Link> links, Color colour) {
        Bounds area = pen.area(2);
        pen.stroke(colour, 1);
        links.stream()
                .map(link -> List.of(link.from(), link.to()))
                .filter(line -> area.overlaps(Bounds.of(line)))
                .forEach(pen::line);
    }
}
