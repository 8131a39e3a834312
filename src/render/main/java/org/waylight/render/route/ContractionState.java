package org.waylight.render.route;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.waylight.engine.route.ContractionReplay;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;

/** How far a {@link ContractionReplay} has come at a position, as read from its trace. */
final class ContractionState {
    /** A shortcut between two vertices, and the step that added it. */
    record Shortcut(int from, int to, int step) {}

    /** The vertices that are gone, in order. */
    final List<Integer> takenOut = new ArrayList<>();

    final List<Shortcut> shortcuts = new ArrayList<>();

    /**
     * The vertex that is being taken out, and the step at which its turn began; {@link Tracer#NONE} if there is none.
     */
    int current = Tracer.NONE;

    int turnStep = Integer.MAX_VALUE;

    private final BitSet gone = new BitSet();

    ContractionState(Trace trace, int position) {
        for (int step = 0; step < position; step++) {
            ContractionReplay.Step kind = ContractionReplay.stepOf(trace, step).orElse(ContractionReplay.Step.WITNESS);
            if (kind == ContractionReplay.Step.SHORTCUT) {
                shortcuts.add(new Shortcut(
                        trace.origin(step).vertex(), trace.place(step).vertex(), step));
            } else if (kind == ContractionReplay.Step.TAKE_OUT) {
                endTurn();
                current = trace.place(step).vertex();
                turnStep = step;
            }
        }
        if (position == trace.size()) {
            endTurn();
        }
    }

    boolean remains(int vertex) {
        return !gone.get(vertex);
    }

    private void endTurn() {
        if (current != Tracer.NONE) {
            takenOut.add(current);
            gone.set(current);
        }
        current = Tracer.NONE;
    }
}
