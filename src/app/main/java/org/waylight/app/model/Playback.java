package org.waylight.app.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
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
import org.waylight.formats.request.Snapshot;

/**
 * The position in a trace, and its movement. The <i>clock</i> is the position, and runs on past the trace's end for as
 * long as a rival run that is shown beside it has steps left.
 */
public final class Playback {
    public static final List<Double> SPEEDS = List.of(0.01, 0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 16.0);

    /** At 1× any search takes about this long, but a tiny one is not drawn out. */
    private static final double SECONDS_AT_FULL_SPEED = 9;

    private static final double LEAST_STEPS_A_SECOND = 12;

    /** It rests so long on a note that is a milestone, or less if they are many. */
    private static final double SECONDS_FOR_A_NOTE = 0.8;

    private static final double SECONDS_FOR_ALL_NOTES = 20;

    /** A leisurely replay runs at this share of the usual pace. */
    private static final double LEISURE = 0.3;

    /** Whether each step is meant to be read, as on a diagram in Learn. */
    public final BooleanProperty isLeisurely = new SimpleBooleanProperty();

    public final IntegerProperty position = new SimpleIntegerProperty();

    /** How far the clock has run past the end of the trace. */
    public final IntegerProperty overtime = new SimpleIntegerProperty();

    /** How far it may. */
    public final IntegerProperty mostOvertime = new SimpleIntegerProperty();

    public final BooleanProperty playing = new SimpleBooleanProperty();
    public final ObjectProperty<Double> speed = new SimpleObjectProperty<>(1.0);
    public final ObservableList<Breakpoint> breakpoints = FXCollections.observableArrayList();

    /** The positions at which a check is broken. Playing stops there as at a breakpoint. */
    public final ObjectProperty<Set<Integer>> violations = new SimpleObjectProperty<>(Set.of());

    /** How far one step of the debugger goes. */
    public enum Stride {
        EVENT,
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

    // Where the next trace is to open.
    private int cue = Snapshot.PLAY;
    private boolean keepsPlace;

    public Playback(BooleanSupplier reducedMotion) {
        waitsToBeAsked = reducedMotion;
        mostOvertime.subscribe(most -> overtime.set(Math.min(overtime.get(), most.intValue())));
    }

    /** Says where the next trace is to stand, or with {@link Snapshot#PLAY} that it is to play. */
    public void openNextAt(int step) {
        cue = step;
    }

    /** Has the next trace stand where this one then does, and play on from there if this one plays or has ended. */
    public void keepPlaceInNext() {
        keepsPlace = true;
    }

    /**
     * Changes to the trace of a new run.
     *
     * @param show puts the run on display. Views read the position against it, so that is 0 meanwhile
     */
    void changeTo(Trace next, boolean play, Runnable show) {
        int before = position.get();
        boolean goesOn = playing.get() || (before == size() && (before == 0 || !isAtBreakpoint(before)));
        seek(0);
        show.run();
        load(next, play);
        if (keepsPlace) {
            seek(goesOn && waitsToBeAsked.getAsBoolean() ? size() : before);
            playing.set(goesOn && position.get() < size());
        } else if (cue != Snapshot.PLAY) {
            seek(cue);
        }
        cue = Snapshot.PLAY;
        keepsPlace = false;
    }

    /** Plays a new trace from its start, or shows its end at once. */
    void load(Trace next, boolean asked) {
        boolean play = asked && !waitsToBeAsked.getAsBoolean();
        trace = next;
        overtime.set(0);
        position.set(play ? 0 : next.size());
        playing.set(play && next.size() > 0);
    }

    public int size() {
        return trace.size();
    }

    public int clock() {
        return position.get() + overtime.get();
    }

    /** Where the clock ends. */
    public int length() {
        return size() + mostOvertime.get();
    }

    public void advance(double seconds) {
        if (restSeconds > 0) {
            restSeconds -= seconds * speed.get();
        } else if (playing.get()) {
            owedSteps += seconds
                    * speed.get()
                    * (isLeisurely.get() ? LEISURE : 1)
                    * Math.max(LEAST_STEPS_A_SECOND, length() / SECONDS_AT_FULL_SPEED);
            int target = Math.min(length(), clock() + (int) owedSteps);
            Optional<Integer> rest = trace.milestones().subSet(clock(), false, target, true).stream()
                    .filter(at -> trace.kind(at - 1) == EventKind.NOTE)
                    .findFirst();
            OptionalInt stop = IntStream.rangeClosed(clock() + 1, Math.min(size(), rest.orElse(target)))
                    .filter(this::isAtBreakpoint)
                    .findFirst();
            setClock(stop.orElse(rest.orElse(target)));
            owedSteps %= 1;
            restSeconds = rest.isPresent()
                    ? Math.min(
                            SECONDS_FOR_A_NOTE,
                            SECONDS_FOR_ALL_NOTES / trace.milestones().size())
                    : 0;
            playing.set(clock() < length() && stop.isEmpty());
        }
    }

    /** Plays the trace from its start. With reduced motion it shows the end. */
    public void replay() {
        load(trace, true);
    }

    /** At the end, playing starts over. */
    public void toggle() {
        if (!playing.get() && clock() == length()) {
            setClock(0);
        }
        playing.set(!playing.get() && size() > 0);
    }

    /** Pauses, and sets the clock. */
    public void seek(int to) {
        playing.set(false);
        setClock(Math.max(0, Math.min(length(), to)));
    }

    public void step(int steps) {
        seek(clock() + steps);
    }

    /** To the next such position, or with a direction of -1 the one before; to the end if there is none. */
    public void stride(Stride stride, int direction) {
        int from = position.get();
        IntPredicate isThere =
                switch (stride) {
                    case EVENT -> at -> true;
                    case LINE -> at -> from == 0 || at > size() || trace.line(at - 1) != trace.line(from - 1);
                    case VERTEX ->
                        at -> at > size()
                                || trace.kind(at - 1) == EventKind.SETTLE
                                || trace.kind(at - 1) == EventKind.LINK;
                    case RESULT -> trace.milestones()::contains;
                    case BREAKPOINT -> at -> at <= size() && isAtBreakpoint(at);
                };
        seek(IntStream.iterate(clock() + direction, at -> at > 0 && at <= length(), at -> at + direction)
                .filter(isThere)
                .findFirst()
                .orElse(direction > 0 ? length() : 0));
    }

    /** Sets a breakpoint, or takes it away. */
    public void toggle(Breakpoint breakpoint) {
        if (!breakpoints.removeIf(set -> set.title().equals(breakpoint.title()))) {
            breakpoints.add(breakpoint);
        }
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

    private void setClock(int time) {
        overtime.set(Math.max(0, time - size()));
        position.set(Math.min(time, size()));
    }

    private boolean isAtBreakpoint(int at) {
        for (Breakpoint breakpoint : breakpoints) {
            if (breakpoint.condition().holds(trace, at - 1)) {
                return true;
            }
        }
        return violations.get().contains(at);
    }
}
