package org.waylight.render.traffic;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Units;
import org.waylight.engine.traffic.Isochrones;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.canvas.SoftFill;

/** Bands of equal travel time: coloured roads on a soft fill. */
public final class IsochroneOverlay implements Overlay {
    private final Isochrones isochrones;
    private final Network network;

    public IsochroneOverlay(Isochrones isochrones) {
        this.isochrones = isochrones;
        network = isochrones.map().network();
    }

    @Override
    public void paintGround(Pen pen) {
        SoftFill.paint(
                pen,
                2 * Units.metres(network.meanLengthMm()),
                coarse -> forEachPiece(coarse, piece -> {
                    coarse.graphics.setColor(colour(pen.palette, piece.band()));
                    coarse.leg(network, piece.leg());
                }));
    }

    @Override
    public void paintRoads(Pen pen) {
        forEachPiece(pen, piece -> {
            pen.stroke(colour(pen.palette, piece.band()), (pen.view.scale() < 0.1 ? 1 : 1.5) * pen.weight());
            pen.leg(network, piece.leg());
        });
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        return LegendEntry.scale(
                "within " + Units.duration(isochrones.bandSeconds()),
                Isochrones.BANDS,
                band -> colour(palette, band),
                Units.duration(Isochrones.BANDS * isochrones.bandSeconds()));
    }

    private void forEachPiece(Pen pen, Consumer<Isochrones.Piece> action) {
        Arrays.stream(pen.roadsOf(network))
                .forEach(road -> isochrones.piecesOf(road).forEach(action));
    }

    private static Color colour(Palette palette, int band) {
        return palette.time(band / (Isochrones.BANDS - 1.0));
    }
}
