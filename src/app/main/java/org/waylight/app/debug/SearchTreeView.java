package org.waylight.app.debug;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.narration.PlaceNames;

/**
 * The search tree, drawn. A click selects a path, and a double click or a click on a count folds or unfolds it. It pans
 * by a drag and zooms by the wheel. The arrow keys move the selection, and Enter folds.
 */
final class SearchTreeView extends Region {
    /** Where the end of the spine stands at first, as a share of the width. */
    private static final double USUAL_ORIGIN = 0.74;

    private final Debugger debugger;
    private final RunModel runs;
    private final TreeModel model;
    private final Canvas canvas = new Canvas();
    private final Label empty = Ui.label("", "muted", "small");
    private final VBox buttons;
    private final Tooltip hint = new Tooltip();
    private TreePainter painter = new TreePainter(0, 0, 1, 1);

    /** Whether the user has panned or zoomed. If not, the view follows the size of the pane and of the tree. */
    private boolean isMoved;

    private int shownSelection = Tracer.NONE;
    private double draggedX;
    private double draggedY;

    SearchTreeView(Debugger debugger) {
        this.debugger = debugger;
        runs = debugger.runs;
        model = debugger.tree;
        setId("tree");
        setAccessibleText("Search tree. The arrow keys move the selection, and Enter folds or unfolds it.");
        setFocusTraversable(true);
        ToggleButton whole = Ui.withIcon(new ToggleButton(), Icon.TREE, "Whole tree");
        whole.selectedProperty().bindBidirectional(model.showsAll);
        buttons = Ui.styled(
                new VBox(
                        whole,
                        Ui.iconButton(Icon.PLUS, "Zoom the tree in", () -> zoom(1.5, getWidth() / 2, getHeight() / 2)),
                        Ui.iconButton(
                                Icon.MINUS, "Zoom the tree out", () -> zoom(1 / 1.5, getWidth() / 2, getHeight() / 2)),
                        Ui.iconButton(Icon.CROSSHAIR, "Back to the path", this::recentre)),
                "tree-buttons");
        getChildren().addAll(canvas, empty, buttons);
        Tooltip.install(canvas, hint);
        listen();
        model.showsAll.subscribe(this::recentre);
        model.spineEnd.subscribe(() -> {
            if (painter.originX() < 0
                    || painter.originX() > getWidth()
                    || painter.originY() < 0
                    || painter.originY() > getHeight()) {
                move(painter.at(USUAL_ORIGIN * getWidth(), getHeight() / 2));
            }
        });
        Ui.follow(this::paint, model.layout, debugger.models.theme(), runs.run);
        runs.onChange(this::paint);
    }

    @Override
    protected void layoutChildren() {
        buttons.autosize();
        buttons.relocate(getWidth() - buttons.getWidth() - 4, 2);
        empty.autosize();
        empty.relocate(12, 8);
        if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            paint();
        }
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 0;
    }

    private void listen() {
        canvas.setOnMousePressed(event -> {
            requestFocus();
            draggedX = event.getX();
            draggedY = event.getY();
        });
        canvas.setOnMouseDragged(event -> {
            move(painter.panned(event.getX() - draggedX, event.getY() - draggedY));
            draggedX = event.getX();
            draggedY = event.getY();
        });
        canvas.setOnMouseClicked(this::click);
        canvas.setOnMouseMoved(event -> hint.setText(describe(event.getX(), event.getY())));
        canvas.setOnScroll(event -> zoom(Math.exp(event.getDeltaY() / 200), event.getX(), event.getY()));
        canvas.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        setOnKeyPressed(this::press);
    }

    private void click(MouseEvent event) {
        if (!event.isStillSincePress() || runs.isLagging()) {
            return;
        }
        TreeLayout tree = model.layout.get();
        Optional<TreeLayout.Node> node = painter.nodeAt(tree, event.getX(), event.getY());
        if (node.isEmpty()) {
            painter.countAt(tree, event.getX(), event.getY()).ifPresentOrElse(model::toggle, debugger::clearSelection);
        } else if (event.getClickCount() == 2) {
            model.toggle(node.get());
        } else {
            runs.selectedPath.set(node.get().path);
        }
    }

    private void press(KeyEvent event) {
        TreeLayout tree = model.layout.get();
        TreeLayout.Node at = tree.nodeOf(
                        runs.selectedPath.get() == Tracer.NONE ? model.spineEnd.get() : runs.selectedPath.get())
                .orElse(null);
        if (at == null || event.getTarget() != this || event.isShortcutDown() || runs.isLagging()) {
            return;
        }
        Comparator<TreeLayout.Node> byRow = Comparator.comparingDouble(node -> node.row);
        Stream<TreeLayout.Node> column = tree.nodes.stream().filter(node -> node.column == at.column);
        Optional<TreeLayout.Node> next;
        switch (event.getCode()) {
            case LEFT -> next = Optional.ofNullable(at.parent);
            case RIGHT -> next = at.children.stream().findFirst();
            case UP -> next = column.filter(node -> node.row < at.row).max(byRow);
            case DOWN -> next = column.filter(node -> node.row > at.row).min(byRow);
            case ENTER -> {
                model.toggle(at);
                next = Optional.of(at);
            }
            default -> {
                return;
            }
        }
        event.consume();
        next.filter(node -> node.path != TreeLayout.ROOT).ifPresent(node -> runs.selectedPath.set(node.path));
    }

    private String describe(double x, double y) {
        return runs.ready()
                .flatMap(run -> painter.nodeAt(model.layout.get(), x, y)
                        .filter(node -> node.path != TreeLayout.ROOT)
                        .map(node -> PlaceNames.of(run.replay(), node.path) + ", "
                                + run.format(run.trace().amount(node.path))))
                .orElse("Click a path to select it, and a count to unfold what lies under it.\n"
                        + "A double click folds. Drag to pan, and scroll to zoom.");
    }

    private void zoom(double factor, double x, double y) {
        move(painter.zoomed(factor, x, y));
    }

    private void move(TreePainter next) {
        isMoved = true;
        painter = next;
        paint();
    }

    private void recentre() {
        isMoved = false;
        paint();
    }

    private void paint() {
        if (runs.isLagging()) {
            return;
        }
        TreeLayout tree = model.layout.get();
        GraphicsContext graphics = canvas.getGraphicsContext2D();
        graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
        boolean hasPaths = runs.ready()
                .filter(run -> run.trace().countAt(run.trace().size(), EventKind.QUEUE) > 0)
                .isPresent();
        Ui.say(
                empty,
                !tree.nodes.isEmpty() || runs.ready().isEmpty()
                        ? ""
                        : hasPaths
                                ? "No path has been queued at this step."
                                : "This run queues no paths, so it has no tree.");
        if (!isMoved && !tree.nodes.isEmpty()) {
            TreePainter whole = TreePainter.fitting(tree, getWidth(), getHeight());
            painter = model.showsAll.get() || whole.zoom() == 1
                    ? whole
                    : new TreePainter(USUAL_ORIGIN * getWidth(), getHeight() / 2, 1, 1);
        }
        keepSelectionInView(tree);
        runs.ready()
                .ifPresent(run -> painter.paint(
                        graphics,
                        tree,
                        new TreePainter.State(
                                run,
                                runs.playback.position.get(),
                                model.followedPath(),
                                runs.selectedPath.get(),
                                debugger.models.theme().get())));
    }

    /** A path that has just been selected elsewhere may be drawn, but outside the pane. */
    private void keepSelectionInView(TreeLayout tree) {
        if (shownSelection != runs.selectedPath.get()) {
            shownSelection = runs.selectedPath.get();
            tree.nodeOf(shownSelection)
                    .filter(node -> node.path != TreeLayout.ROOT
                            && !getLayoutBounds().contains(painter.x(node), painter.y(node)))
                    .ifPresent(node -> {
                        isMoved = true;
                        painter = painter.panned(getWidth() / 2 - painter.x(node), getHeight() / 2 - painter.y(node));
                    });
        }
    }
}
