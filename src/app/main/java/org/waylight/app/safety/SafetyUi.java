package org.waylight.app.safety;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.FirstQuery;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.safety.SafestRoute;
import org.waylight.engine.search.Question;
import org.waylight.formats.FileTypes;
import org.waylight.formats.safety.VoronoiExport;
import org.waylight.render.canvas.Palette;

/**
 * The panels of the safest nearby places. The Voronoi cells serve the nearest places too, and Scoring the safest route.
 */
public final class SafetyUi implements QuestionUi {
    /** The first d_c is this many times the distance to the last of the nearest places. */
    private static final double ROOM_FOR_DETOURS = 1.8;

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
        VoronoiModel cells = new VoronoiModel(map, query, playback, thread, notify);
        Stream.of(
                        Panel.of(
                                "Compare",
                                this::serves,
                                new ComparisonModel(query, playback, thread, notify),
                                model -> new ComparisonView(model, theme)),
                        Panel.of(
                                "Trade-offs",
                                this::serves,
                                new TradeOffModel(query, playback, thread, notify),
                                model -> new TradeOffView(model, query, theme)),
                        Panel.of(
                                "Cells",
                                question -> serves(question) || question.equals(Nearest.QUESTION),
                                cells,
                                model -> new VoronoiView(model, query, playback)),
                        Panel.of(
                                "Ct-tree",
                                this::serves,
                                new CtTreeModel(map, query, playback, models.camera(), thread, notify),
                                model -> new CtTreeView(model, theme)),
                        Panel.of(
                                "Scoring",
                                question -> serves(question) || question.equals(SafestRoute.QUESTION),
                                new ScoringModel(map, models.background(), notify),
                                model -> new ScoringView(model, map, theme)))
                .forEach(extensions.panels::add);
        extensions.exporters.add(new Extensions.Exporter(
                "Voronoi cells, as roads", FileTypes.forRoads(), () -> cells.exporter(VoronoiExport.Shape.LINES)));
        extensions.exporters.add(new Extensions.Exporter(
                "Voronoi cells, as polygons",
                FileTypes.forRoads(),
                () -> cells.exporter(VoronoiExport.Shape.POLYGONS)));
    }

    @Override
    public Map<String, Object> openingValues(FirstQuery first) {
        double limit = first.nearestMetres().isEmpty()
                ? SafestNearby.DC.preset()
                : new BigDecimal(Collections.max(first.nearestMetres()) * ROOM_FOR_DETOURS)
                        .round(new MathContext(2, RoundingMode.UP))
                        .doubleValue();
        return Map.of(SafestNearby.DC.id(), limit);
    }

    @Override
    public String caveat(RoadMap map) {
        return "“Safe” is a score from the loaded data, not a promise. "
                + map.safety().description() + (map.safety().hasGaps() ? " Dashed roads have no data." : "");
    }
}
