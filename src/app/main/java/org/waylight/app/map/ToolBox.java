package org.waylight.app.map;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.VBox;
import org.waylight.app.model.History;
import org.waylight.app.model.Tool;
import org.waylight.app.shell.Workbench;
import org.waylight.app.tools.DrawTool;
import org.waylight.app.tools.MouseTool;
import org.waylight.app.tools.PaintTool;
import org.waylight.app.tools.PlaceTool;
import org.waylight.app.tools.Pointer;
import org.waylight.app.tools.StartTool;
import org.waylight.app.ui.Ui;
import org.waylight.app.zones.PolygonTool;
import org.waylight.app.zones.ZoneTool;
import org.waylight.engine.map.MapEdits;
import org.waylight.formats.io.Words;
import org.waylight.render.zones.ZonesLayer;

/** The tools' buttons at the map's edge, and the handler of each tool. */
public final class ToolBox extends VBox {
    private final Workbench bench;
    private final Map<Tool, MouseTool> handlers = new EnumMap<>(Tool.class);

    public ToolBox(Workbench bench) {
        super(4);
        this.bench = bench;
        History history = bench.map.history;
        for (Tool tool : Tool.values()) {
            ToggleButton button = Ui.withIcon(new ToggleButton(), "tool-" + Words.of(tool), tool.title());
            button.getTooltip().setText(tool.title() + " (" + tool.key() + ")");
            Ui.choosing(button, bench.tool, tool);
            getChildren().add(button);
            handlers.put(tool, handlerOf(tool));
            bench.query.algorithm.subscribe(algorithm -> Ui.show(button, tool.suits(algorithm.question())));
        }
        Button undo = Ui.iconButton("undo", "Undo", history::undo);
        Button redo = Ui.iconButton("redo", "Redo", history::redo);
        undo.disableProperty().bind(history.undoName.isEmpty());
        redo.disableProperty().bind(history.redoName.isEmpty());
        setMargin(undo, new Insets(8, 0, 0, 0));
        getChildren().addAll(undo, redo);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    }

    public MouseTool current() {
        return requireNonNull(handlers.get(bench.tool.get()));
    }

    private void remove(Pointer pointer) {
        History history = bench.map.history;
        pointer.poi()
                .ifPresentOrElse(
                        poi -> history.edit("removing a place", map -> MapEdits.removePoi(map, poi)),
                        () -> pointer.zone()
                                .filter(zone -> bench.parts.contains(ZonesLayer.LAYER))
                                .ifPresent(zone ->
                                        history.edit("removing a zone", map -> MapEdits.removeZone(map, zone.id()))));
    }

    private MouseTool handlerOf(Tool tool) {
        History history = bench.map.history;
        return switch (tool) {
            case START -> new StartTool(bench);
            case PLACE -> new PlaceTool(bench);
            case REMOVE -> this::remove;
            case ZONE -> new ZoneTool(bench);
            case POLYGON -> new PolygonTool(bench);
            case PAINT -> new PaintTool(bench);
            case CLOSE ->
                pointer -> pointer.road()
                        .ifPresent(
                                foot -> history.edit("closing a road", map -> MapEdits.removeRoad(map, foot.road())));
            case DRAW -> new DrawTool(bench);
        };
    }
}
