package org.waylight.app.debug;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.waylight.app.shell.Workbench;
import org.waylight.app.work.Notice;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.verify.Verifier;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.io.Progress;
import org.waylight.formats.plugins.Plugins;
import org.waylight.formats.request.Snapshot;
import org.waylight.formats.traces.ForeignTrace;
import org.waylight.render.diagram.NumbersLayer;

/** Plug-ins, traces from files, and the check of an algorithm against its reference. */
public final class OwnAlgorithms {
    private final Workbench bench;

    public OwnAlgorithms(Workbench bench) {
        this.bench = bench;
    }

    /** A jar is a program, so it is run only on the user's word. */
    public void offerPlugin(Path jar) {
        bench.notice.set(Notice.info(
                "Load " + jar.getFileName() + "?",
                "A plug-in is a program, and can do all that you can. To have it at every start, put it in "
                        + bench.home.resolve("plugins") + ".",
                new Notice.Action(
                        "Load it",
                        () -> work(
                                "Loading the plug-in",
                                () -> Plugins.load(jar),
                                found -> bench.query.play(found.get(0))))));
    }

    public void openTrace(Path file) {
        Optional<RoadMap> open = Optional.ofNullable(bench.map.shown.get());
        work("Reading the trace", () -> ForeignTrace.read(file, open), trace -> {
            Runnable play = () -> {
                bench.studies.current.set(bench.studies.steps);
                bench.query.pin.set(trace.start());
                bench.query.watch(trace);
            };
            if (open.equals(Optional.of(trace.map()))) {
                play.run();
            } else {
                bench.map.show(opened(trace.map(), Optional.empty()), () -> {
                    bench.parts.clear();
                    bench.query.searcher.cancel();
                    play.run();
                });
            }
        });
    }

    public void verify() {
        Verifier verifier = new Verifier(bench.query.algorithm.get());
        work(
                "Verifying",
                () -> verifier.run(Verifier.USUAL_ROUNDS, 1),
                failure -> bench.notice.set(
                        failure.isEmpty()
                                ? Notice.info("Verified", verifier.verdict(failure, Verifier.USUAL_ROUNDS))
                                : Notice.info(
                                        "It can go wrong",
                                        verifier.verdict(failure, Verifier.USUAL_ROUNDS),
                                        new Notice.Action("Debug that case", () -> debug(failure.get())))));
    }

    private void debug(Verifier.Failure failure) {
        bench.map.show(opened(failure.map(), Optional.of(Snapshot.of(failure.query(), failure.map()))), () -> {
            bench.parts.add(NumbersLayer.LAYER);
            bench.studies.current.set(bench.studies.debug);
            bench.fitMap();
            bench.query.stepToShow = 0;
        });
    }

    private static OpenedMap opened(RoadMap map, Optional<Snapshot> snapshot) {
        return new OpenedMap(
                map,
                map.network().projection().onEarth() ? Crs.DEGREES : Crs.PLANE,
                Optional.empty(),
                List.of(),
                snapshot);
    }

    private <T> void work(String stage, Supplier<T> job, Consumer<T> onDone) {
        bench.map.stage.set(stage);
        bench.map.progress.set(Progress.UNKNOWN);
        bench.map.loader.submit(job, onDone);
    }
}
