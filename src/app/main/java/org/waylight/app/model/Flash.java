package org.waylight.app.model;

import java.util.List;
import java.util.function.DoubleFunction;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.render.Highlight;

/** Roads that light up and fade. */
final class Flash {
    private static final double SECONDS = 1.6;
    private static final int PULSES = 2;

    private DoubleFunction<List<Highlight>> atStrength = strength -> List.of();
    private long startNanos;

    void start(Network network, List<Leg> legs) {
        atStrength = strength -> legs.isEmpty() ? List.of() : List.of(Highlight.glow(network, legs, strength));
        startNanos = System.nanoTime();
    }

    List<Highlight> highlights() {
        double age = (System.nanoTime() - startNanos) / 1e9 / SECONDS;
        return age >= 1 ? List.of() : atStrength.apply(Math.abs(Math.sin(age * PULSES * Math.PI)) * (1 - age / 2));
    }
}
