package org.waylight.app.debug;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.layout.VBox;
import org.waylight.app.extension.Models;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.PanelModel;

/** Declares the panels that every question has. */
public final class DebugPanels {
    /** The title of the panel with the breakpoints. */
    static final String DEBUG = "Debug";

    private DebugPanels() {}

    /** The search itself, step by step: its code, its queue and its counters. */
    public static Panel steps(Models models) {
        QueryModel query = models.query();
        Playback playback = models.playback();
        PanelModel stateless = new PanelModel() {
            @Override
            public boolean examinesTheRun() {
                return true;
            }
        };
        return Panel.of(
                        "Steps",
                        question -> true,
                        stateless,
                        model -> new VBox(
                                16,
                                new CodeView(query, playback),
                                new QueueView(query, playback, models.camera()),
                                new CountersView(query, playback)))
                .ranked(Panel.Rank.FIRST);
    }

    /** Those that follow a question's own panels. */
    public static List<Panel> trailing(Models models) {
        QueryModel query = models.query();
        Playback playback = models.playback();
        return Stream.of(
                        Panel.of(
                                DEBUG,
                                question -> true,
                                new BreakpointsModel(models.map(), playback),
                                model -> new DebugView(query, playback)),
                        Panel.of(
                                "Why?",
                                question -> true,
                                new WhyModel(query, models.panelThread(), models.notices()),
                                model -> new WhyView(model, query, playback)),
                        Panel.of(
                                "Versus",
                                question -> true,
                                new VersusModel(query, playback, models.panelThread(), models.notices()),
                                model -> new VersusView(model, query, playback)))
                .map(panel -> panel.ranked(Panel.Rank.LAST))
                .toList();
    }
}
