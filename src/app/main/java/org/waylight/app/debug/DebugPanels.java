package org.waylight.app.debug;

import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.layout.VBox;
import org.waylight.app.extension.Models;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.engine.search.Question;

/** Declares the panels that every question has. */
public final class DebugPanels {
    /** The title of the panel with the breakpoints. */
    static final String DEBUG = "Debug";

    static final String WHY = "Why?";

    private DebugPanels() {}

    public static void install(Models models, Panels panels, WhyModel why) {
        QueryModel query = models.query();
        Playback playback = models.playback();
        Predicate<Question> any = question -> true;
        Stream.of(
                        steps(models),
                        Panel.of(
                                        DEBUG,
                                        Workspace.DEBUG,
                                        any,
                                        new BreakpointsModel(models.map(), playback),
                                        model -> new DebugView(query, playback))
                                .labelled("Breakpoints"),
                        Panel.of(WHY, Workspace.DEBUG, any, why, model -> new WhyView(model, query, playback)),
                        Panel.of(
                                "Versus",
                                Workspace.DEBUG,
                                any,
                                new VersusModel(query, playback, models.panelThread(), models.notices()),
                                model -> new VersusView(model, query, playback)))
                .forEach(panels::add);
    }

    /** The search itself, step by step: its code, its queue and its counters. */
    private static Panel steps(Models models) {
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
                        Workspace.DEBUG,
                        question -> true,
                        stateless,
                        model -> new VBox(
                                16,
                                new CodeView(query, playback),
                                new QueueView(query, playback, models.camera()),
                                new CountersView(query, playback)))
                .ranked(Panel.Rank.FALLBACK);
    }
}
