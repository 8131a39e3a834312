package org.waylight.render.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;

/**
 * Chooses the labels of a whole map at one scale, greedily: a label is shown unless it conflicts with a more important
 * one that is shown.
 *
 * <p>The rule is applied lazily. A label asks only its neighbours, who ask theirs, so a view costs the same on a map of
 * any size. The answer does not depend on what was asked before, so labels keep their places as the map is panned. It
 * is for one thread at a time.
 */
public final class LabelLayout {
    /** No footprint reaches further than half of this from its anchor, and no spacing is wider than this. */
    public static final double REACH = 320;

    /** The cells are forgotten when there are more than this, which is several screens' worth. */
    private static final int MOST_CELLS = 600;

    private record Cell(long column, long row) {}

    /** A label, and whether it is shown once that is known. */
    private static final class Candidate {
        final MapLabel label;
        final Cell cell;
        boolean isDecided;
        boolean isShown;

        Candidate(MapLabel label, Cell cell) {
            this.label = label;
            this.cell = cell;
        }
    }

    private final List<LabelSource> sources;
    private final double scale;
    private final double side;
    private final Map<Cell, List<Candidate>> cells = new HashMap<>();

    public LabelLayout(List<LabelSource> sources, double scale) {
        this.sources = sources;
        this.scale = scale;
        side = REACH / scale;
    }

    /** The labels whose anchors lie in an area. */
    public PlacedLabels labelsIn(Bounds area) {
        if (cells.size() > MOST_CELLS) {
            cells.clear();
        }
        List<MapLabel> shown = new ArrayList<>();
        Cell first = cellOf(new Point(area.minX(), area.minY()));
        Cell last = cellOf(new Point(area.maxX(), area.maxY()));
        for (long row = first.row; row <= last.row; row++) {
            for (long column = first.column; column <= last.column; column++) {
                for (Candidate each : candidatesIn(new Cell(column, row))) {
                    if (area.contains(each.label.anchor.x(), each.label.anchor.y()) && isShown(each)) {
                        shown.add(each.label);
                    }
                }
            }
        }
        shown.sort(MapLabel.BY_IMPORTANCE);
        return new PlacedLabels(shown, area, scale);
    }

    private boolean isShown(Candidate candidate) {
        if (!candidate.isDecided) {
            candidate.isShown = !isBlocked(candidate);
            candidate.isDecided = true;
        }
        return candidate.isShown;
    }

    /** The most important rivals are asked first, since they are the likeliest to be shown. */
    private boolean isBlocked(Candidate candidate) {
        List<Candidate> undecided = new ArrayList<>();
        for (int neighbour = 0; neighbour < 9; neighbour++) {
            Cell cell = new Cell(candidate.cell.column + neighbour % 3 - 1, candidate.cell.row + neighbour / 3 - 1);
            for (Candidate rival : candidatesIn(cell)) {
                if (rival == candidate || MapLabel.BY_IMPORTANCE.compare(rival.label, candidate.label) > 0) {
                    break;
                }
                if ((rival.isShown || !rival.isDecided) && candidate.label.conflictsWith(rival.label, scale)) {
                    if (rival.isShown) {
                        return true;
                    }
                    undecided.add(rival);
                }
            }
        }
        undecided.sort(Comparator.comparing(rival -> rival.label, MapLabel.BY_IMPORTANCE));
        return undecided.stream().anyMatch(this::isShown);
    }

    /** The most important first. Of labels that are equal in all that orders them, only the first is kept. */
    private List<Candidate> candidatesIn(Cell cell) {
        return cells.computeIfAbsent(cell, key -> {
            Bounds area =
                    new Bounds(cell.column * side, cell.row * side, (cell.column + 1) * side, (cell.row + 1) * side);
            SortedSet<MapLabel> offered = new TreeSet<>(MapLabel.BY_IMPORTANCE);
            sources.forEach(source -> source.offer(area.grownBy(side / REACH), label -> {
                if (cellOf(label.anchor).equals(cell)) {
                    offered.add(label);
                }
            }));
            return offered.stream().map(label -> new Candidate(label, cell)).toList();
        });
    }

    private Cell cellOf(Point point) {
        return new Cell((long) Math.floor(point.x() / side), (long) Math.floor(point.y() / side));
    }
}
