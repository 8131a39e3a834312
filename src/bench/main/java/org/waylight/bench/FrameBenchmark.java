package org.waylight.bench;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.stage.Stage;
import org.waylight.app.MainWindow;
import org.waylight.app.model.Camera;
import org.waylight.app.model.Workbench;
import org.waylight.engine.Catalog;
import org.waylight.formats.io.Json;

/** Drives the real window at 1600×900 and counts the map frames that reach it. It needs a display. */
public final class FrameBenchmark {
    private static final long PHASE_NANOS = 6_000_000_000L;

    /** One kind of motion: how to begin it, and what to do at each pulse, given the seconds since then. */
    private record Phase(String name, Runnable begin, DoubleConsumer move) {}

    private final Workbench bench = new Workbench(Path.of(System.getProperty("java.io.tmpdir"), "waylight-benchmark"));
    private final MainWindow window;
    private final Deque<Phase> phases = new ArrayDeque<>();
    private final List<Long> frameNanos = new ArrayList<>();
    private long phaseStart;
    private boolean begun;

    private FrameBenchmark(String file) {
        Stage stage = new Stage();
        window = new MainWindow(bench, stage, 1600, 900);
        stage.show();
        bench.map.load(Json.object().put("open", file).put("scatter", 0.01));
        window.canvas().framesShown().addListener((property, before, after) -> frameNanos.add(System.nanoTime()));
        Camera camera = bench.camera;
        DoubleConsumer pan = seconds -> camera.pan(14 * Math.cos(seconds * 2), 10 * Math.sin(seconds * 2));
        DoubleConsumer zoom = seconds -> camera.zoom(seconds % 3 < 1.5 ? 1.04 : 1 / 1.04, 500, 400);
        DoubleConsumer play = seconds -> {
            if (!bench.playback.playing.get()) {
                bench.playback.toggle();
            }
        };
        Runnable bigSearch = () -> {
            bench.query.algorithm.set(Catalog.algorithm("safest-nearby", "ine"));
            bench.query.values.putAll(Map.of("k", 50.0, "dc", 4000.0));
        };
        phases.addAll(List.of(
                new Phase("warm-up", bigSearch, pan.andThen(play)),
                new Phase(
                        "play, k = 50",
                        () -> {
                            bench.playback.seek(0);
                            bench.fitAnswer();
                        },
                        play),
                new Phase("pan while playing", () -> {}, pan.andThen(play)),
                new Phase("zoom while playing", () -> {}, zoom.andThen(play)),
                new Phase(
                        "pan, whole map",
                        () -> {
                            bench.playback.seek(bench.playback.size());
                            bench.fitMap();
                        },
                        pan),
                new Phase("zoom, whole map", bench::fitMap, zoom)));
    }

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("prism.order", "sw");
        Platform.startup(() -> {
            FrameBenchmark benchmark = new FrameBenchmark(arguments[0]);
            new AnimationTimer() {
                @Override
                public void handle(long pulseNanos) {
                    benchmark.pulse(System.nanoTime());
                }
            }.start();
        });
    }

    private void pulse(long now) {
        Phase phase = phases.peek();
        if (phase == null) {
            window.close();
            Platform.exit();
        } else if (bench.query.replay.get() == null) {
            frameNanos.clear();
        } else if (!begun) {
            phase.begin.run();
            begun = true;
            phaseStart = now;
            frameNanos.clear();
        } else if (now - phaseStart < PHASE_NANOS) {
            phase.move.accept((now - phaseStart) / 1e9);
        } else {
            double[] gaps = IntStream.range(1, frameNanos.size())
                    .mapToDouble(i -> (frameNanos.get(i) - frameNanos.get(i - 1)) / 1e6)
                    .sorted()
                    .toArray();
            System.out.printf(
                    Locale.ROOT,
                    "%-24s %5.1f frames/s, 95%% within %3.0f ms (%,d steps)%n",
                    phases.remove().name,
                    frameNanos.size() * 1e9 / PHASE_NANOS,
                    gaps[gaps.length * 95 / 100],
                    bench.playback.size());
            begun = false;
        }
    }
}
