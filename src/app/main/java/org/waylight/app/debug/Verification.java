package org.waylight.app.debug;

import java.nio.file.Path;
import java.util.Optional;
import org.waylight.app.extension.Models;
import org.waylight.app.model.Home;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.work.Notice;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.verify.Verifier;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.project.Project;
import org.waylight.formats.request.Snapshot;
import org.waylight.render.diagram.NumbersLayer;

/** Holds the chosen algorithm against its reference, and saves the smallest case that it fails as a project. */
public record Verification(Models models, Panels panels, Home home) {
    public void run() {
        Verifier verifier = new Verifier(models.query().algorithm.get());
        models.map().work("Verifying", () -> verifier.run(Verifier.USUAL_ROUNDS, 1), outcome -> {
            String verdict = verifier.verdict(outcome, Verifier.USUAL_ROUNDS);
            outcome.ifPresentOrElse(
                    failure -> save(failure, verdict), () -> models.notices().accept(Notice.info("Verified", verdict)));
        });
    }

    /** The case is offered even if it cannot be saved. */
    private void save(Verifier.Failure failure, String verdict) {
        Algorithm algorithm = failure.query().algorithm();
        String name = (algorithm.question().id() + "-" + algorithm.id()).replaceAll("[^\\w-]", "_");
        Path file = home.resolve("failures").resolve(name + Project.EXTENSION);
        Optional<Snapshot> scene = Optional.of(Snapshot.of(failure.query(), failure.map()));
        Notice.Action debug = new Notice.Action("Debug that case", () -> debug(OpenedMap.made(failure.map(), scene)));
        models.map().work("Saving the case", () -> write(failure.map(), scene, file), saved -> models.notices()
                .accept(Notice.info("It can go wrong", verdict + " " + saved, debug)));
    }

    private String write(RoadMap map, Optional<Snapshot> scene, Path file) {
        try {
            OutputFile.makeFolder(home.resolve("failures"));
            Project.write(map, scene, file);
            return "The case is saved as " + file + ".";
        } catch (InputException unwritable) {
            return "The case could not be saved: " + unwritable.getMessage() + ".";
        }
    }

    private void debug(OpenedMap failing) {
        models.map().show(failing, () -> {
            models.appearance().layers.add(NumbersLayer.LAYER);
            panels.openFirst(Workspace.DEBUG);
            models.camera().fit(failing.map().extent());
            models.playback().openNextAt(0);
        });
    }
}
