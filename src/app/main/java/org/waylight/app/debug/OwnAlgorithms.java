package org.waylight.app.debug;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.waylight.app.model.Appearance;
import org.waylight.app.model.ExampleModel;
import org.waylight.app.model.Framing;
import org.waylight.app.model.Home;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.work.Notice;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.verify.Verifier;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.plugins.Plugins;
import org.waylight.formats.request.Snapshot;
import org.waylight.formats.traces.ForeignTrace;
import org.waylight.render.diagram.NumbersLayer;

/** Plug-ins, traces from files, and the check of an algorithm against its reference. */
public final class OwnAlgorithms {
    private final MapModel mapModel;
    private final QueryModel query;
    private final ExampleModel examples;
    private final Framing framing;
    private final Appearance appearance;
    private final Panels panels;
    private final Home home;
    private final Consumer<Notice> notify;

    public OwnAlgorithms(
            MapModel mapModel,
            QueryModel query,
            ExampleModel examples,
            Framing framing,
            Appearance appearance,
            Panels panels,
            Home home,
            Consumer<Notice> notify) {
        this.mapModel = mapModel;
        this.query = query;
        this.examples = examples;
        this.framing = framing;
        this.appearance = appearance;
        this.panels = panels;
        this.home = home;
        this.notify = notify;
    }

    /** A jar is a program, so it is run only on the user's word. */
    public void offerPlugin(Path jar) {
        notify.accept(Notice.info(
                "Load " + jar.getFileName() + "?",
                "A plug-in is a program, and can do all that you can. To have it at every start, put it in "
                        + home.resolve("plugins") + ".",
                new Notice.Action(
                        "Load it",
                        () -> mapModel.work("Loading the plug-in", () -> Plugins.load(jar), found -> {
                            query.refreshQuestions();
                            examples.ask(found.get(0).question());
                            query.play(found.get(0));
                        }))));
    }

    public void openTrace(Path file) {
        Optional<RoadMap> open = Optional.ofNullable(mapModel.shown.get());
        mapModel.work("Reading the trace", () -> ForeignTrace.read(file, open), trace -> {
            Runnable play = () -> {
                examples.cancel();
                panels.openFirst(Workspace.DEBUG);
                query.pin.set(trace.start());
                query.demonstrate(trace);
            };
            if (open.equals(Optional.of(trace.map()))) {
                play.run();
            } else {
                mapModel.show(opened(trace.map(), Optional.empty()), () -> {
                    appearance.layers.clear();
                    query.searcher.cancel();
                    play.run();
                });
            }
        });
    }

    public void verify() {
        Verifier verifier = new Verifier(query.algorithm.get());
        mapModel.work(
                "Verifying",
                () -> verifier.run(Verifier.USUAL_ROUNDS, 1),
                failure -> notify.accept(
                        failure.isEmpty()
                                ? Notice.info("Verified", verifier.verdict(failure, Verifier.USUAL_ROUNDS))
                                : Notice.info(
                                        "It can go wrong",
                                        verifier.verdict(failure, Verifier.USUAL_ROUNDS),
                                        new Notice.Action("Debug that case", () -> debug(failure.get())))));
    }

    private void debug(Verifier.Failure failure) {
        mapModel.show(opened(failure.map(), Optional.of(Snapshot.of(failure.query(), failure.map()))), () -> {
            appearance.layers.add(NumbersLayer.LAYER);
            panels.open(DebugPanels.DEBUG);
            framing.fitMap();
            query.openNextAt(0);
        });
    }

    private static OpenedMap opened(RoadMap map, Optional<Snapshot> snapshot) {
        return new OpenedMap(map, map.network().projection().onEarth() ? Crs.DEGREES : Crs.PLANE, snapshot);
    }
}
