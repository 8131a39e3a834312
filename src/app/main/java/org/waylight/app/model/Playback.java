package org.waylight.app.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.waylight.engine.trace.Breakpoint;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;

/** The position in a trace, and its movement. */
public final class Playback {
    public static final List<Double> SPEEDS = List.of(0.01, 0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 16.0);

    /** At 1× any search takes about this long, but a tiny one is not drawn out. */
    private static final double SECONDS_AT_FULL_SPEED = 9;

    private static final double LEAST_STEPS_A_SECOND = 12;
    /** It rests so long on a note that is a milestone, or less if they are many. */
    private static final double SECONDS_FOR_A_NOTE = 0.8;

    private static final double SECONDS_FOR_ALL_NOTES = 20;

    public final IntegerProperty position = new SimpleIntegerProperty();
    public final BooleanProperty playing = new SimpleBooleanProperty();
    public final ObjectProperty<Double> speed = new SimpleObjectProperty<>(1.0);

    public final ObservableList<Breakpoint> breakpoints = FXCollections.observableArrayList();

    /** How far one step of the debugger goes. */
    public enum Stride {
        LINE,
        VERTEX,
        RESULT,
        BREAKPOINT
    }

    private Trace trace = Tracer.recording().finish();
    /** With reduced motion, nothing plays unasked. */
    private final BooleanSupplier waitsToBeAsked;

    private double owedSteps;
    private double restSeconds;

    public Playback(BooleanSupplier reducedMotion) {
        waitsToBeAsked = reducedMotion;
    }

    /** Plays a new trace from its start, or shows its end at once. */
    void load(Trace next, boolean asked) {
        boolean play = asked && !waitsToBeAsked.getAsBoolean();
        trace = next;
        position.set(play ? 0 : next.size());
        playing.set(play && next.size() > 0);
    }

    public int size() {
        return trace.size();
    }

    public void advance(double seconds) {
        if (restSeconds > 0) {
            restSeconds -= seconds * speed.get();
        } else if (playing.get()) {
            owedSteps += seconds * speed.get() * Math.max(LEAST_STEPS_A_SECOND, size() / SECONDS_AT_FULL_SPEED);
            int target = Math.min(size(), position.get() + (int) owedSteps);
            Optional<Integer> rest = trace.milestones().subSet(position.get(), false, target, true).stream()
                    .filter(at -> trace.kind(at - 1) == EventKind.NOTE)
                    .findFirst();
            OptionalInt stop = IntStream.rangeClosed(position.get() + 1, rest.orElse(target))
                    .filter(this::isAtBreakpoint)
                    .findFirst();
            position.set(stop.orElse(rest.orElse(target)));
            owedSteps %= 1;
            restSeconds = rest.isPresent()
                    ? Math.min(
                            SECONDS_FOR_A_NOTE,
                            SECONDS_FOR_ALL_NOTES / trace.milestones().size())
                    : 0;
            playing.set(position.get() < size() && stop.isEmpty());
        }
    }

    /** At the end, playing starts over. */
    public void toggle() {
        if (!playing.get() && position.get() == size()) {
            position.set(0);
        }
        playing.set(!playing.get() && size() > 0);
    }

    public void seek(int to) {
        playing.set(false);
        position.set(Math.max(0, Math.min(size(), to)));
    }

    public void step(int steps) {
        seek(position.get() + steps);
    }

    /** To the next such position, or with a direction of -1 the one before; to the end if there is none. */
    public void stride(Stride stride, int direction) {
        int from = position.get();
        IntPredicate isThere =
                switch (stride) {
                    case LINE -> at -> from == 0 || trace.line(at - 1) != trace.line(from - 1);
                    case VERTEX -> at -> trace.kind(at - 1) == EventKind.SETTLE || trace.kind(at - 1) == EventKind.LINK;
                    case RESULT -> trace.milestones()::contains;
                    case BREAKPOINT -> this::isAtBreakpoint;
                };
        seek(IntStream.iterate(from + direction, at -> at > 0 && at <= size(), at -> at + direction)
                .filter(isThere)
                .findFirst()
                .orElse(direction > 0 ? size() : 0));
    }

    /** Sets a breakpoint, or takes it away. */
    public void toggle(Breakpoint breakpoint) {
        if (!breakpoints.removeIf(set -> set.title().equals(breakpoint.title()))) {
            breakpoints.add(breakpoint);
        }
    }

    private boolean isAtBreakpoint(int at) {
        for (Breakpoint breakpoint : breakpoints) {
            if (breakpoint.condition().holds(trace, at - 1)) {
                return true;
            }
        }
        return false;
    }

    public void nextResult() {
        stride(Stride.RESULT, 1);
    }

    public void previousResult() {
        stride(Stride.RESULT, -1);
    }

    public void changeSpeed(int notches) {
        speed.set(SPEEDS.get(Math.max(0, Math.min(SPEEDS.size() - 1, SPEEDS.indexOf(speed.get()) + notches))));
    }
}
