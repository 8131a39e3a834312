package org.waylight.render.diagram;

import java.awt.Color;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Network;
import org.waylight.render.canvas.Palette;
import org.waylight.render.scene.Highlight;

/** Marks the junction or the road of a diagram that is being edited, by its id. An empty id marks nothing. */
public record DiagramSelection(String junction, String road) implements Highlight {
    void paintUnderRoads(DiagramCanvas canvas) {
        Color colour = Palette.translucent(canvas.pen.palette.selectedPath(), 0.5);
        Network network = canvas.network;
        if (network.hasRoad(road)) {
            canvas.pen.stroke(colour, 0.9 * canvas.unit);
            canvas.pen.line(canvas.lines.lineOf(network.legOf(Adjacency.forwardArc(network.indexOf(road)))));
        }
        if (network.junctions().has(junction)) {
            canvas.pen.disc(
                    network.junctions().point(network.junctions().indexOf(junction)),
                    canvas.radius + 0.35 * canvas.unit,
                    colour);
        }
    }
}
