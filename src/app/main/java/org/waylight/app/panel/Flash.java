package org.waylight.app.panel;

import java.util.List;
import java.util.function.DoubleFunction;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.Highlights;

/** A highlight that changes for a moment, and is gone. */
public final class Flash {
    private static final double SECONDS = 1.6;
    private static final int PULSES = 2;

    private DoubleFunction<Highlight> atAge = age -> new Highlight() {};
    private double seconds;
    private long startNanos;

    /** Roads that light up and fade. */
    public void start(Network network, List<Leg> legs) {
        start(
                legs.isEmpty() ? 0 : SECONDS,
                age -> Highlights.glow(network, legs, Math.abs(Math.sin(age * PULSES * Math.PI)) * (1 - age / 2)));
    }

    /** The age runs from 0 to 1. */
    public void start(double duration, DoubleFunction<Highlight> look) {
        atAge = look;
        seconds = duration;
        startNanos = System.nanoTime();
    }

    public List<Highlight> highlights() {
        double age = (System.nanoTime() - startNanos) / 1e9 / seconds;
        return age >= 0 && age < 1 ? List.of(atAge.apply(age)) : List.of();
    }
}
