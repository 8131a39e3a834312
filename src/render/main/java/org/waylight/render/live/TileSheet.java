package org.waylight.render.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Point;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.scene.Frame;

/** The tiles of one backdrop at one scale. One thread may fill it while another reads. */
final class TileSheet {
    /** A tile's place in the picture of the whole plane. */
    record Cell(long column, long row) {}

    final Backdrop backdrop;
    final double scale;
    final double density;
    final Map<Cell, Tile> tiles = new ConcurrentHashMap<>();

    TileSheet(Backdrop backdrop, Viewport view) {
        this.backdrop = backdrop;
        scale = view.scale();
        density = view.density();
    }

    boolean fits(Backdrop content, Viewport view) {
        return scale == view.scale() && density == view.density() && backdrop.equals(content);
    }

    /** The cells that a view needs and a ring of so many round them, those nearest to its middle first. */
    static List<Cell> cellsOf(Viewport view, int ring) {
        List<Cell> cells = cellsIn(
                view.leftPixel() - ring * Tile.PIXELS,
                view.topPixel() - ring * Tile.PIXELS,
                view.pixelWidth() + 2.0 * ring * Tile.PIXELS,
                view.pixelHeight() + 2.0 * ring * Tile.PIXELS);
        Point middle = new Point(
                (view.leftPixel() + view.pixelWidth() / 2.0) / Tile.PIXELS - 0.5,
                (view.topPixel() + view.pixelHeight() / 2.0) / Tile.PIXELS - 0.5);
        cells.sort(Comparator.comparingDouble(
                cell -> middle.distanceTo(new Point((double) cell.column, (double) cell.row))));
        return cells;
    }

    static List<Cell> cellsIn(double left, double top, double width, double height) {
        List<Cell> cells = new ArrayList<>();
        for (long row = (long) Math.floor(top / Tile.PIXELS); row < (top + height) / Tile.PIXELS; row++) {
            for (long column = (long) Math.floor(left / Tile.PIXELS); column < (left + width) / Tile.PIXELS; column++) {
                cells.add(new Cell(column, row));
            }
        }
        return cells;
    }

    /** The frame's marks go on before the tile is shared, so that the thread that draws adds only later ones. */
    void paint(Cell cell, @Nullable Frame frame) {
        Tile tile = new Tile(backdrop, scale, density, cell.column, cell.row);
        if (frame != null) {
            tile.pictureAt(frame);
        }
        tiles.put(cell, tile);
    }
}
