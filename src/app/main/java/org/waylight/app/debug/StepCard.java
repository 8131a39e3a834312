package org.waylight.app.debug;

import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Steps;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Ui;
import org.waylight.engine.verify.TraceChecker;
import org.waylight.render.narration.Narrator;
import org.waylight.render.trace.Replay;

/** One sentence on what the newest step did, or on the check that it breaks. */
final class StepCard extends VBox {
    private static final PseudoClass BROKEN = PseudoClass.getPseudoClass("broken");

    private final Debugger debugger;
    private final Label check = Ui.wrapped("", "strong");
    private final Formula sentence = new Formula("");

    StepCard(Debugger debugger) {
        this.debugger = debugger;
        check.setId("broken-check");
        sentence.setId("step-sentence");
        getChildren().addAll(check, sentence);
        getStyleClass().add("step-card");
        Steps.follow(debugger.models.query(), debugger.models.playback(), this::refresh);
        Ui.follow(
                this::refresh,
                debugger.models.playback().violations,
                debugger.models.query().refusal,
                debugger.panels.workspace());
    }

    /** It keeps the height of three lines, so that the variables under it do not jump from step to step. */
    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.max(
                snappedTopInset() + 3 * 1.25 * check.getFont().getSize() + snappedBottomInset(),
                super.computePrefHeight(width));
    }

    private void refresh() {
        if (debugger.panels.workspace().get() != Workspace.DEBUG) {
            return;
        }
        Replay replay = debugger.models.query().replay.get();
        Optional<TraceChecker.Violation> violation = debugger.checks.atThisStep();
        pseudoClassStateChanged(BROKEN, violation.isPresent());
        Ui.say(
                check,
                violation.map(found -> "Check failed: " + found.check().title()).orElse(""));
        sentence.setText(
                replay == null
                        ? ""
                        : Ui.unbroken(
                                violation.map(TraceChecker.Violation::sentence).orElseGet(() -> sentenceOn(replay))));
    }

    private String sentenceOn(Replay replay) {
        int position = debugger.models.playback().position.get();
        if (position < replay.trace().size()) {
            return Narrator.sentence(replay, position);
        }
        return Narrator.outcome(replay.answer()) + Narrator.remarkIfCut(replay, position);
    }
}
