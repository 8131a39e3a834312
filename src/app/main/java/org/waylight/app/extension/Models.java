package org.waylight.app.extension;

import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import org.waylight.app.model.Appearance;
import org.waylight.app.model.Camera;
import org.waylight.app.model.Editing;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.TravelChoice;
import org.waylight.app.work.Background;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.render.canvas.Palette;

/**
 * The shared models of one window. A {@link QuestionUi} is handed all of them, and passes on to each of its panels and
 * tools only those that it needs.
 *
 * @param searchThread runs the searches. A panel that looks into their own index, and is quick, may use it too
 * @param panelThread runs the background work of whichever panel is open
 */
public record Models(
        MapModel map,
        QueryModel query,
        TravelChoice travel,
        Playback playback,
        Camera camera,
        Appearance appearance,
        Editing editing,
        Background background,
        SolverThread searchThread,
        SolverThread panelThread,
        Consumer<Notice> notices) {
    public ObjectProperty<Palette> theme() {
        return appearance.palette;
    }
}
