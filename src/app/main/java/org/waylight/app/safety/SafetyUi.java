package org.waylight.app.safety;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import org.waylight.app.explore.ResultsList;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.LayerPanel;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Icon;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.safety.SafestRoute;
import org.waylight.engine.search.Question;
import org.waylight.formats.FileTypes;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.safety.VoronoiExport;
import org.waylight.render.basemap.IncidentsLayer;
import org.waylight.render.basemap.SafetyLayer;
import org.waylight.render.canvas.Palette;

/** The panels of the safest nearby places, and the layers that all questions have of cells, safety and incidents. */
public final class SafetyUi implements QuestionUi {

    @Override
    public boolean serves(Question question) {
        return question.equals(SafestNearby.QUESTION);
    }

    @Override
    public void install(Models models, Extensions extensions) {
        MapModel map = models.map();
        QueryModel query = models.query();
        Playback playback = models.playback();
        SolverThread thread = models.panelThread();
        Consumer<Notice> notify = models.notices();
        ObjectProperty<Palette> theme = models.theme();
        ShortestWaysModel ways = new ShortestWaysModel(query, playback, thread, notify);
        extensions.addAnswerView(
                this::serves,
                () -> new ResultsList(map, query, playback, theme, extensions.imports, Optional.of(ways.comparisons)));
        Stream.of(
                        Panel.of("Shortest ways", Workspace.EXPLORE, this::serves, ways, LongerTripOffer::new)
                                .ranked(Panel.Rank.LEADING),
                        Panel.of(
                                "Compare",
                                Workspace.EXPLORE,
                                this::serves,
                                new ComparisonModel(query, playback, thread, notify),
                                model -> new ComparisonView(model, theme)),
                        Panel.of(
                                "Trade-offs",
                                Workspace.EXPLORE,
                                this::serves,
                                new TradeOffModel(query, playback, thread, notify),
                                model -> new TradeOffView(model, query, theme)))
                .forEach(extensions.panels::add);
        extensions.addExhibit(
                "The Ct-tree",
                "Which roads hang together at each level",
                Panel.of(
                        "Ct-tree",
                        Workspace.LEARN,
                        this::serves,
                        new CtTreeModel(map, query, playback, models.camera(), thread, notify),
                        model -> new CtTreeView(model, theme)));
        installLayers(models, extensions);
    }

    private static void installLayers(Models models, Extensions extensions) {
        MapModel map = models.map();
        VoronoiModel cells =
                new VoronoiModel(map, models.query(), models.playback(), models.panelThread(), models.notices());
        Runnable load = () -> requireNonNull(extensions.imports.get()).addLayer(FileRole.INCIDENTS, "Load incidents");
        ScoringModel scoring = new ScoringModel(map, models.background(), models.notices());
        Stream.of(
                        LayerPanel.overlay(
                                "cells",
                                "Voronoi cells",
                                "The roads that each place serves",
                                Icon.CELLS,
                                cells,
                                new LayerPanel.Controls(
                                        "Cells",
                                        cells,
                                        () -> new VoronoiView(cells, models.query(), models.playback()))),
                        LayerPanel.of(
                                SafetyLayer.LAYER,
                                Icon.SHIELD,
                                new LayerPanel.Controls(
                                        "Scoring", scoring, () -> new ScoringView(scoring, map, models.theme(), load))),
                        LayerPanel.of(
                                new IncidentsLayer(),
                                Icon.ALERT,
                                new LayerPanel.Controls(
                                        "Incidents", scoring, () -> IncidentFilters.of(scoring, map, load))))
                .forEach(extensions.panels.layers::add);
        extensions.exporters.add(new Extensions.Exporter(
                "Voronoi cells, as roads", FileTypes.forRoads(), () -> cells.exporter(VoronoiExport.Shape.LINES)));
        extensions.exporters.add(new Extensions.Exporter(
                "Voronoi cells, as polygons",
                FileTypes.forRoads(),
                () -> cells.exporter(VoronoiExport.Shape.POLYGONS)));
    }

    @Override
    public Icon icon(Question question) {
        return Icon.SHIELD_SEARCH;
    }

    @Override
    public Optional<Question> routeQuestion() {
        return Optional.of(SafestRoute.QUESTION);
    }

    @Override
    public String dataLayer() {
        return SafetyLayer.LAYER.id();
    }

    @Override
    public String caveat(RoadMap map) {
        return map.safety().description() + (map.safety().hasGaps() ? " Dashed roads have no data." : "")
                + " A score, not a promise.";
    }
}
