package org.waylight.app.explore;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.waylight.app.debug.CodeView;
import org.waylight.app.debug.CountersView;
import org.waylight.app.debug.DebugView;
import org.waylight.app.debug.QueueView;
import org.waylight.app.debug.VersusView;
import org.waylight.app.debug.WhyView;
import org.waylight.app.exits.SafeRegionView;
import org.waylight.app.exits.TripView;
import org.waylight.app.nearest.KnnIndexView;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.panel.Panels;
import org.waylight.app.safety.ComparisonView;
import org.waylight.app.safety.CtTreeView;
import org.waylight.app.safety.ScoringView;
import org.waylight.app.safety.TradeOffView;
import org.waylight.app.safety.VoronoiView;
import org.waylight.app.shell.Workbench;
import org.waylight.app.traffic.DayView;
import org.waylight.app.traffic.IsochronesView;
import org.waylight.app.traffic.RoadTimesView;
import org.waylight.app.ui.Ui;
import org.waylight.app.zones.DetourView;
import org.waylight.app.zones.ZoneEditorView;
import org.waylight.app.zones.ZoneGraphFacts;
import org.waylight.engine.search.Algorithm;

/** A button for each study that suits the question, and under them the open one's panel. */
public final class PanelTabs extends VBox {
    private static final int COLUMNS = 3;

    private final Map<PanelModel, Node> panels = new HashMap<>();

    public PanelTabs(Workbench bench) {
        super(12);
        GridPane buttons = new GridPane(3, 3);
        for (int column = 0; column < COLUMNS; column++) {
            ColumnConstraints equal = new ColumnConstraints();
            equal.setPercentWidth(100.0 / COLUMNS);
            buttons.getColumnConstraints().add(equal);
        }
        Map<PanelModel, ToggleButton> tabs = new LinkedHashMap<>();
        for (PanelModel study : bench.studies.all) {
            ToggleButton tab = Ui.styled(new ToggleButton(study.title()), "study-tab");
            tab.setId("study-" + study.title().toLowerCase(Locale.ROOT).replace("?", ""));
            tab.setMaxWidth(Double.MAX_VALUE);
            Ui.choosing(tab, bench.studies.current, study);
            tabs.put(study, tab);
        }
        bench.query.algorithm.map(Algorithm::question).subscribe(question -> {
            buttons.getChildren().clear();
            tabs.forEach((study, tab) -> {
                if (study.suits(question)) {
                    buttons.add(
                            tab,
                            buttons.getChildren().size() % COLUMNS,
                            buttons.getChildren().size() / COLUMNS);
                }
            });
        });
        // Made on first use, so that the window opens sooner.
        bench.studies.current.subscribe(
                study -> getChildren().setAll(buttons, panels.computeIfAbsent(study, key -> requireNonNull(
                                panelMakers(bench).get(study))
                        .get())));
    }

    private static Map<PanelModel, Supplier<Node>> panelMakers(Workbench bench) {
        Panels all = bench.studies;
        Map<PanelModel, Supplier<Node>> makers = new HashMap<>();
        makers.put(all.steps, () -> new VBox(16, new CodeView(bench), new QueueView(bench), new CountersView(bench)));
        makers.put(all.compare, () -> new ComparisonView(all.compare, bench));
        makers.put(all.tradeOffs, () -> new TradeOffView(all.tradeOffs, bench));
        makers.put(all.cells, () -> new VoronoiView(all.cells, bench));
        makers.put(all.ctTree, () -> new CtTreeView(all.ctTree, bench));
        makers.put(all.scoring, () -> new ScoringView(all.scoring, bench));
        makers.put(all.index, () -> new KnnIndexView(all.index, bench));
        makers.put(all.day, () -> new DayView(all.day, bench));
        makers.put(all.reach, () -> new IsochronesView(all.reach, bench));
        makers.put(all.road, () -> new RoadTimesView(all.road, bench));
        makers.put(
                all.bounds,
                () -> new VBox(
                        12,
                        Ui.wrapped(
                                "The roads show the least time from them to any place, with every "
                                        + "road at its best. A* adds that to a path's time, so it leans toward "
                                        + "places." + " A cross marks a path that could not beat k places even "
                                        + "with every road at its worst for them.",
                                "muted",
                                "small"),
                        new CountersView(bench)));
        makers.put(all.route, () -> new DetourView(all.route, bench));
        makers.put(all.zones, () -> new ZoneEditorView(all.zones, bench));
        makers.put(all.graph, () -> new ZoneGraphFacts(all.graph));
        makers.put(all.region, () -> new SafeRegionView(all.region, bench));
        makers.put(all.trip, () -> new TripView(all.trip, bench));
        makers.put(all.debug, () -> new DebugView(bench));
        makers.put(all.why, () -> new WhyView(all.why, bench));
        makers.put(all.versus, () -> new VersusView(all.versus, bench));
        return makers;
    }

    /** The pseudo-code, for as long as the building of an index is played. */
    public static Node codeOfConstruction(Workbench bench) {
        CodeView code = new CodeView(bench);
        bench.query.running.subscribe(
                algorithm -> Ui.show(code, algorithm.question().isConstruction()));
        return code;
    }
}
