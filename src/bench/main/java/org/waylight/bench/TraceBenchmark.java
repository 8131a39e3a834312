package org.waylight.bench;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.MapOpener;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.LayerOptions;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.options.PoiOptions;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.live.LiveRenderer;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.FramePainter;
import org.waylight.render.trace.Replay;

/** The cost of recording, and of seeking in a trace of over a million steps. */
public final class TraceBenchmark {
    private static final int STARTS = 60;
    private static final int SEEKS = 60;

    private TraceBenchmark() {}

    /** Takes a city's map. */
    public static void main(String[] arguments) {
        RoadMap map = MapOpener.open(
                        OpenOptions.of(arguments[0]).with(LayerOptions.NONE.withPois(PoiOptions.scattered(0.01))),
                        Progress.SILENT)
                .map();
        Solver solver = new Solver();
        List<Location> starts = new Random(1)
                .ints(0, map.network().roadSlots())
                .filter(map.network()::isInMainNetwork)
                .limit(STARTS)
                .mapToObj(road -> Location.onRoad(road, 0))
                .toList();
        for (String name :
                List.of("nearest ine", "safest-nearby ine", "safest-nearby guided", "fastest-nearby td-ne")) {
            Algorithm algorithm = Catalog.algorithm(name.split(" ", -1)[0], name.split(" ", -1)[1]);
            ToDoubleFunction<Supplier<Tracer>> millis = tracer -> Timing.medianMillis(
                    15,
                    () -> starts.forEach(start -> solver.answer(
                            map,
                            Query.of(algorithm, start).withAll(Map.of("k", 20, "dc", 3000), List.of()),
                            tracer.get())));
            Timing.report(
                    "Recording, before the compiler has warmed up, " + name,
                    millis.applyAsDouble(Tracer::recording),
                    "ms");
            Timing.report(
                    "Recording over the plain search, " + name,
                    millis.applyAsDouble(Tracer::recording) / millis.applyAsDouble(() -> Tracer.OFF),
                    "times");
        }
        Replay replay = IntStream.iterate(100, k -> k + k / 4)
                .mapToObj(k -> Replay.record(
                        solver,
                        map,
                        Query.of(Catalog.algorithm("safest-nearby", "ine"), starts.get(0))
                                .with("k", k)
                                .with("dc", 50.0 * k)))
                .filter(each -> each.trace().size() >= 1_000_000)
                .map(Replay::prepared)
                .findFirst()
                .orElseThrow();
        Viewport view = Viewport.of(990, 750, 1).fitting(FramePainter.boundsOf(replay), 56);
        Frame frame = new Frame(new Backdrop(map, Palette.DARK, Set.of()), replay, 0, -1, null);
        LiveRenderer renderer = new LiveRenderer(Runnable::run, () -> {});
        double[] seeks = new Random(1)
                .ints(2L * SEEKS, 0, replay.trace().size())
                .mapToDouble(position -> Timing.millis(() -> renderer.draw(frame.at(position), view, view)))
                .skip(SEEKS)
                .sorted()
                .toArray();
        Timing.report("Steps", replay.trace().size(), "");
        Timing.report("Seek and draw, median", seeks[SEEKS / 2], "ms");
        Timing.report("Seek and draw, slowest", seeks[SEEKS - 1], "ms");
    }
}
