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
    private static final int OPAQUE_EDGES = 4000;
    private static final double LEAST_OPACITY = 0.02;

    private final ZoneGraphView graph;
    private final boolean withDropped;

    public ZoneGraphOverlay(ZoneGraphView graph, boolean withDropped) {
        this.graph = graph;
        this.withDropped = withDropped;
    }

    @Override
    public void paintRoads(Pen pen) {
        List<ZoneGraphView.Link> dropped = withDropped ? graph.dropped() : List.of();
        draw(pen, dropped, Palette.translucent(pen.palette.pruned(), 0.45 * opacityFor(dropped.size())));
        draw(
                pen,
                graph.kept(),
                Palette.translucent(
                        pen.palette.settled(0.5), opacityFor(graph.kept().size())));
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        return List.of(
                        LegendEntry.line(palette.settled(0.5), "edge of the zone graph"),
                        LegendEntry.line(palette.pruned(), "filtered out"))
                .subList(0, withDropped ? 2 : 1);
    }

    /** The more edges there are, the fainter each is, so that a dense graph does not paint the whole map over. */
    private static double opacityFor(int edges) {
        return Math.max(LEAST_OPACITY, Math.min(1, Math.pow((double) OPAQUE_EDGES / Math.max(1, edges), 2)));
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
