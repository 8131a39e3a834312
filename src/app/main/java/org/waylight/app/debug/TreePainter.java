package org.waylight.app.debug;

import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import org.waylight.app.ui.Ui;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.render.canvas.Palette;
import org.waylight.render.scene.TracedPath;

/**
 * Draws a {@link TreeLayout} on a canvas. The end of the spine stands at the origin, and columns run to the right.
 *
 * @param across the zoom along the columns; 1 for the size at which each node can be clicked and read
 * @param down the same along the rows. A whole tree is far taller than wide, and its pane is not
 */
record TreePainter(double originX, double originY, double across, double down) {
    private static final double COLUMN_WIDTH = 34;
    private static final double ROW_HEIGHT = 17;
    private static final double RADIUS = 4;
    private static final double LEAST_ZOOM = 0.005;
    private static final double MOST_ZOOM = 1.6;

    /** Below this zoom the counts of folded paths are left out. */
    private static final double LEAST_ZOOM_FOR_TEXT = 0.7;

    /**
     * What decides the colours.
     *
     * @param current the path of the newest step
     * @param selected {@link Tracer#NONE} for none
     */
    record State(RunModel.Run run, int position, int current, int selected, Palette palette) {}

    /** The painter that shows a whole tree in a box, no larger than at the usual zoom. */
    static TreePainter fitting(TreeLayout tree, double width, double height) {
        DoubleSummaryStatistics columns = tree.nodes.stream()
                .mapToDouble(node -> node.column * COLUMN_WIDTH)
                .summaryStatistics();
        DoubleSummaryStatistics rows =
                tree.nodes.stream().mapToDouble(node -> node.row * ROW_HEIGHT).summaryStatistics();
        double across = Math.min(1, Math.max(1, width - 70) / Math.max(1, columns.getMax() - columns.getMin()));
        double down = Math.min(1, Math.max(1, height - 24) / Math.max(1, rows.getMax() - rows.getMin()));
        return new TreePainter(
                (width - 30 - across * (columns.getMax() + columns.getMin())) / 2,
                (height - down * (rows.getMax() + rows.getMin())) / 2,
                across,
                down);
    }

    /** The same zoom with the end of the spine at another point. */
    TreePainter at(double x, double y) {
        return new TreePainter(x, y, across, down);
    }

    /** The lesser of its two zooms. */
    double zoom() {
        return Math.min(across, down);
    }

    double x(TreeLayout.Node node) {
        return originX + node.column * COLUMN_WIDTH * across;
    }

    double y(TreeLayout.Node node) {
        return originY + node.row * ROW_HEIGHT * down;
    }

    TreePainter panned(double dx, double dy) {
        return at(originX + dx, originY + dy);
    }

    /** Zooms about a point of the canvas. Each direction stops at the greatest zoom, so zooming in makes them alike. */
    TreePainter zoomed(double factor, double x, double y) {
        DoubleUnaryOperator scaled = zoom -> Math.max(Math.min(zoom, LEAST_ZOOM), Math.min(MOST_ZOOM, zoom * factor));
        double wider = scaled.applyAsDouble(across);
        double taller = scaled.applyAsDouble(down);
        return new TreePainter(x + (originX - x) * wider / across, y + (originY - y) * taller / down, wider, taller);
    }

    /** The node whose dot is at a point. */
    Optional<TreeLayout.Node> nodeAt(TreeLayout tree, double x, double y) {
        ToDoubleFunction<TreeLayout.Node> distance = node -> Math.hypot(x(node) - x, y(node) - y);
        return tree.nodes.stream()
                .filter(node -> distance.applyAsDouble(node) <= 2 * RADIUS)
                .min(Comparator.comparingDouble(distance));
    }

    /** The node whose count of folded paths is at a point. */
    Optional<TreeLayout.Node> countAt(TreeLayout tree, double x, double y) {
        return tree.nodes.stream()
                .filter(node -> hasCount(node)
                        && Math.abs(countY(node) - y) <= 7
                        && x > countX(node) - 2
                        && x < countX(node) + 28)
                .findFirst();
    }

    void paint(GraphicsContext graphics, TreeLayout tree, State state) {
        double width = graphics.getCanvas().getWidth();
        double height = graphics.getCanvas().getHeight();
        Palette palette = state.palette;
        BitSet onCurrent = pathsOnTheWayTo(state.current, state);
        BitSet onSelected = pathsOnTheWayTo(state.selected, state);
        Color currentColour =
                Ui.colour(TracedPath.colourOfCurrent(state.run.replay()).apply(palette));
        double reach = COLUMN_WIDTH * across + 40;
        List<TreeLayout.Node> inView = tree.nodes.stream()
                .filter(node -> x(node) > -40 && x(node) < width + reach)
                .toList();
        for (TreeLayout.Node node : inView) {
            boolean isSelected = node.path != TreeLayout.ROOT && onSelected.get(node.path);
            boolean isCurrent = node.path != TreeLayout.ROOT && onCurrent.get(node.path);
            graphics.setStroke(
                    isCurrent
                            ? currentColour
                            : isSelected
                                    ? Ui.colour(palette.selectedPath())
                                    : Ui.colour(palette.settled(0.2)).deriveColor(0, 1, 1, 0.75));
            graphics.setLineWidth(isCurrent || isSelected ? 2.2 : zoom() < 0.2 ? 0.6 : 1.1);
            Optional.ofNullable(node.parent).ifPresent(parent -> paintEdge(graphics, parent, node));
        }
        graphics.setFont(Font.font("Inter", 10));
        graphics.setTextBaseline(VPos.CENTER);
        for (TreeLayout.Node node : inView) {
            if (y(node) > -10 && y(node) < height + 10) {
                paintNode(graphics, node, state, currentColour);
            }
        }
    }

    private void paintEdge(GraphicsContext graphics, TreeLayout.Node from, TreeLayout.Node to) {
        double middle = (x(from) + x(to)) / 2;
        graphics.beginPath();
        graphics.moveTo(x(from), y(from));
        graphics.bezierCurveTo(middle, y(from), middle, y(to), x(to), y(to));
        graphics.stroke();
    }

    private void paintNode(GraphicsContext graphics, TreeLayout.Node node, State state, Color currentColour) {
        Palette palette = state.palette;
        double radius = Math.max(0.8, RADIUS * Math.min(Math.max(1, zoom()), 1.5 * zoom()));
        graphics.setFill(Ui.colour(colourOf(node.path, state)));
        graphics.fillOval(x(node) - radius, y(node) - radius, 2 * radius, 2 * radius);
        if (node.path != TreeLayout.ROOT && (node.path == state.current || node.path == state.selected)) {
            double ring = Math.max(4, radius + 3);
            graphics.setStroke(node.path == state.selected ? Ui.colour(palette.selectedPath()) : currentColour);
            graphics.setLineWidth(2);
            graphics.strokeOval(x(node) - ring, y(node) - ring, 2 * ring, 2 * ring);
        }
        if (hasCount(node)) {
            graphics.setFill(Ui.colour(palette.mutedText()));
            graphics.fillText(
                    "+" + (node.folded < 1000 ? Integer.toString(node.folded) : node.folded / 1000 + "k"),
                    countX(node),
                    countY(node));
        }
    }

    private boolean hasCount(TreeLayout.Node node) {
        return node.folded > 0 && zoom() >= LEAST_ZOOM_FOR_TEXT;
    }

    /** The count makes way for the edges to the children that are shown. */
    private double countX(TreeLayout.Node node) {
        return x(node) + (node.children.isEmpty() ? 2 * RADIUS : -4 * RADIUS);
    }

    private double countY(TreeLayout.Node node) {
        return y(node) - (node.children.isEmpty() ? 0 : 9);
    }

    /** The colours are those of the map. */
    private static java.awt.Color colourOf(int path, State state) {
        Trace trace = state.run.trace();
        if (path == TreeLayout.ROOT || path >= state.position) {
            return state.palette.mutedText();
        }
        if (state.run.paths().isSettledAt(path, state.position)) {
            return state.palette.settled(0.55);
        }
        boolean isGivenUp = trace.kind(path) == EventKind.PRUNE || trace.dequeuedAt(path) < state.position;
        return isGivenUp ? state.palette.pruned() : state.palette.frontier();
    }

    private static BitSet pathsOnTheWayTo(int end, State state) {
        BitSet paths = new BitSet();
        state.run.trace().ancestry(end).forEach(paths::set);
        return paths;
    }
}
