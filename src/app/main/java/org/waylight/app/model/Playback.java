package org.waylight.app.model;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;

/** The position in a trace, and its movement. */
public final class Playback {
    public static final List<Double> SPEEDS = List.of(0.01, 0.1, 0.25, 0.5, 1.0, 2.0, 4.0, 16.0);

    /** At 1× any search takes about this long, but a tiny one is not drawn out. */
    private static final double SECONDS_AT_FULL_SPEED = 9;

    private static final double LEAST_STEPS_A_SECOND = 12;
    /** It rests so long on a step that draws something. */
    private static final double SECONDS_FOR_A_FIGURE = 0.8;

    public final IntegerProperty position = new SimpleIntegerProperty();
    public final BooleanProperty playing = new SimpleBooleanProperty();
    public final ObjectProperty<Double> speed = new SimpleObjectProperty<>(1.0);

    private Trace trace = Tracer.recording().finish();
    private double owedSteps;
    private double restSeconds;

    Playback() {}

    /** Plays a new trace from its start, or shows its end at once. */
    void load(Trace next, boolean play) {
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
            int figure = trace.nextFigureAfter(position.get());
            position.set(Math.min(figure, position.get() + (int) owedSteps));
            owedSteps %= 1;
            restSeconds = position.get() == figure ? SECONDS_FOR_A_FIGURE : 0;
            playing.set(position.get() < size());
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

    public void nextResult() {
        int found = trace.resultsAt(position.get());
        seek(found < trace.resultsAt(size()) ? trace.positionOfResult(found) : size());
    }

    public void previousResult() {
        int before = trace.resultsAt(Math.max(0, position.get() - 1));
        seek(before > 0 ? trace.positionOfResult(before - 1) : 0);
    }

    public void changeSpeed(int notches) {
        speed.set(SPEEDS.get(Math.max(0, Math.min(SPEEDS.size() - 1, SPEEDS.indexOf(speed.get()) + notches))));
    }
}
