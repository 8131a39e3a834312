package org.waylight.render.scene;

import java.awt.Dimension;
import java.awt.Rectangle;
import org.waylight.render.canvas.Margins;
import org.waylight.render.canvas.Viewport;

/** How several maps of one size are laid side by side, in the window and in pictures alike. They fill it row by row. */
public record MapGrid(int columns, int rows) {
    public static MapGrid of(int maps) {
        int columns = maps <= 3 ? Math.max(1, maps) : (int) Math.ceil(Math.sqrt(maps));
        return new MapGrid(columns, (Math.max(1, maps) + columns - 1) / columns);
    }

    /** The view of one map, when all of them share a picture. */
    public Viewport cellOf(Viewport whole) {
        double density = whole.density();
        boolean isCaptioned = columns * rows > 1 && whole.margins() == Margins.PICTURE;
        return whole.withMargins(isCaptioned ? Margins.CAPTIONED : whole.margins())
                .resized(
                        Math.floorDiv(whole.pixelWidth(), columns) / density,
                        Math.floorDiv(whole.pixelHeight(), rows) / density,
                        density);
    }

    /** The view that has room for all the maps, when each has the given one. */
    public Viewport wholeOf(Viewport cell) {
        return cell.resized(cell.width() * columns, cell.height() * rows, cell.density());
    }

    /** The pixels of a map, counted from 0. */
    public Rectangle placeOf(int map, Viewport cell) {
        return new Rectangle(
                map % columns * cell.pixelWidth(),
                map / columns * cell.pixelHeight(),
                cell.pixelWidth(),
                cell.pixelHeight());
    }

    public Dimension sizeOf(Viewport cell) {
        return new Dimension(columns * cell.pixelWidth(), rows * cell.pixelHeight());
    }
}
