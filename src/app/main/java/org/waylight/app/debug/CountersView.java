package org.waylight.app.debug;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Steps;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.render.trace.Replay;

/** The search's counters at the current step. */
public final class CountersView extends VBox {
    private final QueryModel query;
    private final Playback playback;
    private final VBox rows = new VBox(3);
    private final VBox counters = new VBox(3);
    private final Label settled = Ui.label("", "cell-text");
    private final Label queued = Ui.label("", "cell-text");
    private final Label givenUp = Ui.label("", "cell-text");
    private final Map<PruningRule, Label> pruned = new HashMap<>();

    public CountersView(QueryModel query, Playback playback) {
        super(3, Ui.heading("Work so far"));
        this.query = query;
        this.playback = playback;
        settled.setId("settled");
        queued.setId("queued");
        getChildren()
                .addAll(
                        Ui.row(Ui.label("Queued", "cell-text"), queued),
                        Ui.row(Ui.label("Settled", "cell-text"), settled),
                        Ui.row(Ui.label("Pruned or dropped", "cell-text"), givenUp),
                        rows,
                        counters);
        query.running.subscribe(algorithm -> {
            pruned.clear();
            rows.getChildren().clear();
            for (PruningRule rule : algorithm.rules()) {
                Label count = pruned.computeIfAbsent(rule, key -> Ui.label("", "cell-text"));
                count.setId(rule.id() + "-count");
                rows.getChildren().add(Ui.row(Ui.label("Pruned by rule " + rule.number(), "cell-text"), count));
            }
            refresh();
        });
        Steps.follow(query, playback, this::refresh);
    }

    /** At the end the answer's own counts are shown, since the trace may be cut. */
    private void refresh() {
        Replay replay = query.replay.get();
        int position = playback.position.get();
        if (replay == null) {
            Stream.of(queued, settled, givenUp).forEach(count -> count.setText(""));
            pruned.values().forEach(count -> count.setText(""));
            return;
        }
        counters.getChildren()
                .setAll(replay.answer().counters().entrySet().stream()
                        .map(counter -> Ui.fact(
                                Ui.capitalised(counter.getKey()
                                                .replaceAll("\\p{Lu}", " $0")
                                                .toLowerCase(Locale.ROOT)) + " in all",
                                Units.number(counter.getValue().doubleValue())))
                        .toList());
        Trace trace = replay.trace();
        boolean ended = position == trace.size();
        String more = ended && trace.isTruncated() ? "over " : "";
        queued.setText(more + Units.number(trace.countAt(position, EventKind.QUEUE)));
        givenUp.setText(more + Units.number(trace.givenUpAt(position)));
        settled.setText(
                Units.number((double) (ended ? replay.answer().settled() : trace.countAt(position, EventKind.SETTLE))));
        pruned.forEach((rule, count) -> count.setText(Units.number(
                (double) (ended ? replay.answer().pruned(rule) : trace.prunedAt(position, rule.number())))));
    }
}
