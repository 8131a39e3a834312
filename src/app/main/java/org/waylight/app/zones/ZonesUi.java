package org.waylight.app.zones;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.History;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Tool;
import org.waylight.app.panel.LayerPanel;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.Workspace;
import org.waylight.app.tools.MapObject;
import org.waylight.app.ui.Icon;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.Zone;
import org.waylight.engine.search.Question;
import org.waylight.engine.zones.Zones;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.canvas.Palette;
import org.waylight.render.zones.ZonesLayer;

/** The panels and the tools of the two questions about zones. */
public final class ZonesUi implements QuestionUi {

    @Override
    public boolean serves(Question question) {
        return question.equals(Zones.ROUTE) || question.equals(Zones.CROSSING);
    }

    @Override
    public Icon icon(Question question) {
        return question.equals(Zones.ROUTE) ? Icon.CIRCLES : Icon.POLYLINE;
    }

    @Override
    public void install(Models models, Extensions extensions) {
        MapModel map = models.map();
        QueryModel query = models.query();
        Playback playback = models.playback();
        SolverThread thread = models.panelThread();
        Consumer<Notice> notify = models.notices();
        ObjectProperty<Palette> theme = models.theme();

        Stream.of(
                        Panel.of(
                                        "Route",
                                        Workspace.EXPLORE,
                                        this::serves,
                                        new DetourModel(query, thread, notify),
                                        model -> new DetourView(model, query, theme))
                                .ranked(Panel.Rank.LEADING),
                        Panel.of(
                                "Graph",
                                Workspace.DEBUG,
                                this::serves,
                                new ZoneGraphModel(query, playback, thread, notify),
                                ZoneGraphFacts::new))
                .forEach(extensions.panels::add);
        ZoneEditorModel editor = new ZoneEditorModel(map, query);
        extensions.panels.layers.add(LayerPanel.of(
                ZonesLayer.LAYER,
                Icon.CIRCLES,
                new LayerPanel.Controls("Zones", editor, () -> new ZoneEditorView(editor, map, query, playback))));
        extensions.addAnswerView(this::serves, () -> new ZoneRouteFacts(query, theme));
        extensions.tools.add(new Extensions.ToolButton(ZoneTool.TOOL, Icon.CIRCLE, new ZoneTool(map), this::serves));
        extensions.tools.add(new Extensions.ToolButton(
                PolygonTool.TOOL, Icon.POLYGON, new PolygonTool(map, models.editing()), this::serves));
        Set<MapLayer> layers = models.appearance().layers;
        extensions.objectFinders.add(pointer -> layers.contains(ZonesLayer.LAYER)
                ? ZonePicking.at(pointer).map(zone -> objectFor(zone, map.history))
                : Optional.empty());
    }

    @Override
    public Set<Tool> unusedTools() {
        return Set.of(Tool.PLACE, Tool.PAINT);
    }

    /** A map with no roads can only be crossed, and whoever loads zones wants a route through them. */
    @Override
    public Optional<Question> questionFor(RoadMap loaded, Optional<RoadMap> before, Question asked) {
        if (loaded.network().roadCount() == 0) {
            return Optional.of(Zones.CROSSING);
        }
        return before.filter(map -> !serves(asked) && !map.zones().equals(loaded.zones()))
                .map(map -> Zones.ROUTE);
    }

    private static MapObject objectFor(Zone zone, History history) {
        String ownAlpha = zone.alpha().isPresent()
                ? ", with α " + Units.number(zone.alpha().getAsDouble())
                : "";
        return new MapObject(
                "In zone " + zone.id() + ownAlpha,
                () -> history.edit("removing a zone", map -> MapEdits.removeZone(map, zone.id())));
    }
}
