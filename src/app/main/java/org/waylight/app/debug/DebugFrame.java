package org.waylight.app.debug;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.waylight.app.debug.PaneLayout.Pane;
import org.waylight.app.explore.PanelTabs;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Deferred;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.app.ui.WindowWidths;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.io.Words;

/**
 * Holds the map, and in Debug the panes round it: the code and the variables at its right, and under both the timeline,
 * the queue, the events and the tabs. They are made when Debug is first opened.
 */
public final class DebugFrame extends HBox {
    /** The height that the variables keep when a long listing asks for more than there is. */
    private static final double LEAST_VARIABLES_SHARE = 0.34;

    private final Debugger debugger;
    private final PaneLayout layout;
    private final Region left;
    private final Region map;
    private final HBox upper;
    private final VBox rows;
    private boolean isBuilt;

    /** It sets the width of the window's left column while Debug is open. */
    public DebugFrame(Debugger debugger, Region left, Region map, Region timeline) {
        this.debugger = debugger;
        this.left = left;
        this.map = map;
        layout = debugger.layout;
        upper = new HBox(map);
        rows = new VBox(upper);
        map.setPrefSize(0, 0);
        setHgrow(map, Priority.ALWAYS);
        setHgrow(rows, Priority.ALWAYS);
        VBox.setVgrow(upper, Priority.ALWAYS);
        upper.setPrefHeight(0);
        upper.setMinSize(0, 150);
        rows.setMinSize(0, 0);
        rows.setPrefWidth(0);
        setMinSize(0, 0);
        getChildren().add(rows);
        HBox timelineSlot = new HBox();
        Ui.follow(
                () -> {
                    if (debugger.panels.workspace().get() == Workspace.DEBUG && getScene() != null) {
                        build(timelineSlot);
                        setHgrow(timeline, Priority.ALWAYS);
                        timelineSlot.getChildren().setAll(timeline);
                    }
                },
                debugger.panels.workspace(),
                sceneProperty());
    }

    private void build(HBox timelineSlot) {
        if (isBuilt) {
            return;
        }
        isBuilt = true;
        VBox right = Ui.styled(new VBox(), "debug-column");
        right.setMinSize(220, 0);
        Deferred.fillInTurn(right, () -> fillColumn(right));
        HBox bottom = Ui.styled(new HBox(), "debug-row");
        bottom.setMinSize(0, 84);
        Deferred.fillInTurn(bottom, () -> fillRow(bottom));
        Splitter leftEdge = new Splitter(layout, Pane.LEFT, left, Side.RIGHT);
        Splitter rightEdge = new Splitter(layout, Pane.RIGHT, right, Side.LEFT);
        Splitter bottomEdge = new Splitter(layout, Pane.BOTTOM, bottom, Side.TOP);
        setHgrow(timelineSlot, Priority.ALWAYS);
        timelineSlot.setMinWidth(0);
        HBox bar = Ui.styled(
                new HBox(
                        timelineSlot,
                        dockSwitch(Pane.LEFT, Icon.DOCK_LEFT),
                        dockSwitch(Pane.BOTTOM, Icon.DOCK_BOTTOM),
                        dockSwitch(Pane.RIGHT, Icon.DOCK_RIGHT)),
                "debug-bar");
        bar.setMinHeight(USE_PREF_SIZE);
        getChildren().add(0, leftEdge);
        // Otherwise the column's scroll bar would lie over its edge.
        left.setViewOrder(1);
        upper.getChildren().addAll(rightEdge, right);
        rows.getChildren().addAll(bar, bottomEdge, bottom);
        Ui.follow(
                () -> {
                    boolean debugs = debugger.panels.workspace().get() == Workspace.DEBUG;
                    Ui.show(bar, debugs);
                    Ui.show(leftEdge, debugs && left.isVisible());
                    Stream.of(right, rightEdge)
                            .forEach(part -> Ui.show(
                                    part, debugs && layout.isShown(Pane.RIGHT).get()));
                    Stream.of(bottom, bottomEdge)
                            .forEach(part -> Ui.show(
                                    part, debugs && layout.isShown(Pane.BOTTOM).get()));
                    map.setMinWidth(debugs ? 240 : 0);
                    resize(debugs, right, bottom);
                },
                debugger.panels.workspace(),
                left.visibleProperty(),
                layout.isShown(Pane.RIGHT),
                layout.isShown(Pane.BOTTOM),
                layout.size(Pane.LEFT),
                layout.size(Pane.RIGHT),
                layout.size(Pane.BOTTOM),
                getScene().widthProperty(),
                heightProperty());
    }

    private void resize(boolean debugs, Region right, Region bottom) {
        double window = getScene().getWidth();
        // In a wide window the column keeps the width that it has in Explore, so that no control moves.
        double usualLeft = window >= WindowWidths.WIDE ? 351 : 304;
        left.pseudoClassStateChanged(PseudoClass.getPseudoClass("tight"), debugs && window < WindowWidths.WIDE);
        double leftWidth = Math.max(250, Math.min(window / 3, layout.sizeOr(Pane.LEFT, usualLeft)));
        // The style sheets give the column its width in the other workspaces, and leave a bound property alone. An
        // inline style would do too, but each change of it restyles the whole column.
        for (DoubleProperty width : List.of(left.minWidthProperty(), left.prefWidthProperty())) {
            if (debugs) {
                width.bind(new SimpleDoubleProperty(leftWidth));
            } else {
                width.unbind();
            }
        }
        right.setPrefWidth(layout.sizeOr(
                Pane.RIGHT, window >= WindowWidths.WIDE ? 420 : window >= WindowWidths.NARROW ? 372 : 330));
        bottom.setPrefHeight(layout.sizeOr(Pane.BOTTOM, Math.rint(getHeight() * (getHeight() >= 800 ? 0.28 : 0.26))));
    }

    private void fillColumn(VBox column) {
        CodeView listing = new CodeView(debugger.models.query(), debugger.models.playback());
        debugger.runs.onChange(() -> listing.markSelected(debugger.runs
                .ready()
                .filter(run -> debugger.runs.selectedPath.get() != Tracer.NONE)
                .map(run -> run.trace().line(debugger.runs.selectedPath.get()))
                .orElse(0)));
        ScrollPane lines = listing.scrolling();
        FoldingPane code =
                new FoldingPane(layout, Pane.CODE, false, Pane.CODE.title(), lines, Ui.spacer(), listing.citation);
        StepCard step = new StepCard(debugger);
        FoldingPane variables = new FoldingPane(
                layout,
                Pane.VARIABLES,
                false,
                Pane.VARIABLES.title(),
                Ui.scrollingBare(new VariablesView(debugger.runs)));
        Splitter between = new Splitter(layout, Pane.CODE, code, Side.BOTTOM);
        column.getChildren().addAll(code, between, step, variables);
        Deferred.inTurn(List.of(code, step, variables));
        Ui.follow(
                () -> {
                    boolean showsCode = layout.isShown(Pane.CODE).get();
                    boolean showsVariables = layout.isShown(Pane.VARIABLES).get();
                    double whole = code.getChildren().get(0).prefHeight(-1) + listing.getHeight() + 2;
                    double room = column.getHeight() * (1 - LEAST_VARIABLES_SHARE) - step.getHeight();
                    code.setPrefHeight(showsCode ? layout.sizeOr(Pane.CODE, Math.min(whole, room)) : USE_COMPUTED_SIZE);
                    variables.setPrefHeight(showsVariables ? 0 : USE_COMPUTED_SIZE);
                    VBox.setVgrow(code, showsCode && !showsVariables ? Priority.ALWAYS : Priority.NEVER);
                    VBox.setVgrow(variables, showsVariables ? Priority.ALWAYS : Priority.NEVER);
                    between.setMouseTransparent(!showsCode || !showsVariables);
                },
                layout.isShown(Pane.CODE),
                layout.isShown(Pane.VARIABLES),
                layout.size(Pane.CODE),
                listing.heightProperty(),
                column.heightProperty());
    }

    private void fillRow(HBox row) {
        QueueView queueView = new QueueView(debugger);
        EventsView eventsView = new EventsView(debugger);
        FoldingPane queue =
                new FoldingPane(layout, Pane.QUEUE, true, Pane.QUEUE.title(), queueView, Ui.spacer(), queueView.count);
        FoldingPane events =
                new FoldingPane(layout, Pane.EVENTS, true, Pane.EVENTS.title(), eventsView, eventsView.filterBar);
        StackPane tabContent = new StackPane();
        FoldingPane tabs = new FoldingPane(
                layout, Pane.TABS, true, "", tabContent, new PanelTabs(debugger.panels, Set.of(Workspace.DEBUG)));
        Splitter first = new Splitter(layout, Pane.QUEUE, queue, Side.RIGHT);
        Splitter second = new Splitter(layout, Pane.EVENTS, events, Side.RIGHT);
        row.getChildren().addAll(queue, first, events, second, tabs);
        Deferred.inTurn(List.of(queue, events, tabs));
        Ui.follow(
                () -> {
                    boolean showsTabs = layout.isShown(Pane.TABS).get();
                    boolean showsEvents = layout.isShown(Pane.EVENTS).get();
                    queue.setPrefWidth(layout.sizeOr(Pane.QUEUE, Math.rint(0.33 * row.getWidth())));
                    events.setPrefWidth(layout.sizeOr(Pane.EVENTS, Math.rint(0.35 * row.getWidth())));
                    tabs.setPrefWidth(0);
                    setHgrow(tabs, Priority.ALWAYS);
                    setHgrow(events, showsTabs ? Priority.NEVER : Priority.ALWAYS);
                    setHgrow(queue, showsTabs || showsEvents ? Priority.NEVER : Priority.ALWAYS);
                    first.setMouseTransparent(!layout.isShown(Pane.QUEUE).get() || !(showsEvents || showsTabs));
                    second.setMouseTransparent(!showsEvents || !showsTabs);
                },
                row.widthProperty(),
                layout.size(Pane.QUEUE),
                layout.size(Pane.EVENTS),
                layout.isShown(Pane.QUEUE),
                layout.isShown(Pane.EVENTS),
                layout.isShown(Pane.TABS));
        Panels panels = debugger.panels;
        Ui.follow(() -> showTab(tabContent), panels.current, panels.workspace());
        // A tab that is opened from elsewhere, as "Why?" is from the map, must be seen.
        panels.current.subscribe((before, after) -> {
            if (after.workspace() == Workspace.DEBUG && after.rank() == Panel.Rank.USUAL) {
                layout.isShown(Pane.BOTTOM).set(true);
                layout.isShown(Pane.TABS).set(true);
            }
        });
    }

    /** The tree fills its pane, and every other tab scrolls. */
    private void showTab(StackPane content) {
        Panels panels = debugger.panels;
        if (panels.workspace().get() == Workspace.DEBUG) {
            Node view = panels.viewOf(panels.current.get());
            content.getChildren().setAll(view instanceof StepsView ? view : Ui.scrolling(view));
        } else {
            content.getChildren().clear();
        }
    }

    private ToggleButton dockSwitch(Pane pane, Icon icon) {
        ToggleButton button = Ui.withIcon(new ToggleButton(), icon, pane.title());
        button.setId("dock-" + Words.of(pane));
        button.getTooltip().setText("Show or hide: " + pane.title());
        button.selectedProperty().bindBidirectional(layout.isShown(pane));
        return button;
    }
}
