package org.waylight.app.studies;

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
import org.waylight.app.model.Studies;
import org.waylight.app.model.Study;
import org.waylight.app.model.Workbench;
import org.waylight.app.panels.CodePanel;
import org.waylight.app.panels.QueuePanel;
import org.waylight.app.panels.WorkPanel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.search.Algorithm;

/** A button for each study that suits the question, and under them the open one's panel. */
public final class StudyTabs extends VBox {
    private static final int COLUMNS = 3;

    private final Map<Study, Node> panels = new HashMap<>();

    public StudyTabs(Workbench bench) {
        super(12);
        GridPane buttons = new GridPane(3, 3);
        for (int column = 0; column < COLUMNS; column++) {
            ColumnConstraints equal = new ColumnConstraints();
            equal.setPercentWidth(100.0 / COLUMNS);
            buttons.getColumnConstraints().add(equal);
        }
        Map<Study, ToggleButton> tabs = new LinkedHashMap<>();
        for (Study study : bench.studies.all) {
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

    private static Map<Study, Supplier<Node>> panelMakers(Workbench bench) {
        Studies all = bench.studies;
        Map<Study, Supplier<Node>> makers = new HashMap<>();
        makers.put(all.steps, () -> new VBox(16, new CodePanel(bench), new QueuePanel(bench), new WorkPanel(bench)));
        makers.put(all.compare, () -> new ComparePanel(all.compare, bench));
        makers.put(all.tradeOffs, () -> new TradeOffPanel(all.tradeOffs, bench));
        makers.put(all.cells, () -> new CellsPanel(all.cells, bench));
        makers.put(all.ctTree, () -> new CtTreePanel(all.ctTree, bench));
        makers.put(all.scoring, () -> new ScoringPanel(all.scoring, bench));
        makers.put(all.index, () -> new IndexPanel(all.index, bench));
        makers.put(all.day, () -> new DayPanel(all.day, bench));
        makers.put(all.reach, () -> new ReachPanel(all.reach, bench));
        makers.put(all.road, () -> new RoadPanel(all.road, bench));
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
                        new WorkPanel(bench)));
        makers.put(all.route, () -> new RoutePanel(all.route, bench));
        makers.put(all.zones, () -> new ZonesPanel(all.zones, bench));
        makers.put(all.graph, () -> new GraphPanel(all.graph));
        makers.put(all.region, () -> new RegionPanel(all.region, bench));
        makers.put(all.trip, () -> new TripPanel(all.trip, bench));
        makers.put(all.debug, () -> new DebugPanel(bench));
        makers.put(all.why, () -> new WhyPanel(all.why, bench));
        makers.put(all.versus, () -> new VersusPanel(all.versus, bench));
        return makers;
    }

    /** The pseudo-code, for as long as the building of an index is played. */
    static Node codeOfConstruction(Workbench bench) {
        CodePanel code = new CodePanel(bench);
        bench.query.running.subscribe(
                algorithm -> Ui.show(code, algorithm.question().isConstruction()));
        return code;
    }
}
