package org.waylight.app.studies;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.waylight.app.model.BoundsStudy;
import org.waylight.app.model.CellsStudy;
import org.waylight.app.model.CompareStudy;
import org.waylight.app.model.DayStudy;
import org.waylight.app.model.GraphStudy;
import org.waylight.app.model.IndexStudy;
import org.waylight.app.model.IslandsStudy;
import org.waylight.app.model.ReachStudy;
import org.waylight.app.model.RegionStudy;
import org.waylight.app.model.RoadStudy;
import org.waylight.app.model.RouteStudy;
import org.waylight.app.model.ScoringStudy;
import org.waylight.app.model.Study;
import org.waylight.app.model.TradeOffStudy;
import org.waylight.app.model.TripStudy;
import org.waylight.app.model.Workbench;
import org.waylight.app.model.ZonesStudy;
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
            tab.setId("study-" + study.title().toLowerCase(Locale.ROOT));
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
                study -> getChildren().setAll(buttons, panels.computeIfAbsent(study, key -> panelOf(study, bench))));
    }

    private static Node panelOf(Study study, Workbench bench) {
        if (study instanceof CompareStudy compare) {
            return new ComparePanel(compare, bench);
        } else if (study instanceof TradeOffStudy tradeOffs) {
            return new TradeOffPanel(tradeOffs, bench);
        } else if (study instanceof CellsStudy cells) {
            return new CellsPanel(cells, bench);
        } else if (study instanceof IslandsStudy islands) {
            return new IslandsPanel(islands, bench);
        } else if (study instanceof ScoringStudy scoring) {
            return new ScoringPanel(scoring, bench);
        }
        if (study instanceof RegionStudy region) {
            return new RegionPanel(region, bench);
        } else if (study instanceof TripStudy trip) {
            return new TripPanel(trip, bench);
        } else if (study instanceof RouteStudy route) {
            return new RoutePanel(route, bench);
        } else if (study instanceof ZonesStudy zones) {
            return new ZonesPanel(zones, bench);
        } else if (study instanceof GraphStudy graph) {
            return new GraphPanel(graph);
        }
        if (study instanceof IndexStudy index) {
            return new IndexPanel(index, bench);
        } else if (study instanceof DayStudy day) {
            return new DayPanel(day, bench);
        } else if (study instanceof ReachStudy reach) {
            return new ReachPanel(reach, bench);
        } else if (study instanceof RoadStudy road) {
            return new RoadPanel(road, bench);
        } else if (study instanceof BoundsStudy) {
            return new VBox(
                    12,
                    Ui.wrapped(
                            "The roads show the least time from them to any place, with every road "
                                    + "at its best. A* adds that to a path's time, so it leans toward "
                                    + "places. A cross marks a path that could not beat k places even "
                                    + "with every road at its worst for them.",
                            "muted",
                            "small"),
                    new WorkPanel(bench));
        }
        return new VBox(16, new CodePanel(bench), new QueuePanel(bench), new WorkPanel(bench));
    }

    /** The pseudo-code, for as long as the building of an index is played. */
    static Node codeOfConstruction(Workbench bench) {
        CodePanel code = new CodePanel(bench);
        bench.query.running.subscribe(
                algorithm -> Ui.show(code, algorithm.question().isConstruction()));
        return code;
    }
}
