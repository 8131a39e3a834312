package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.waylight.app.model.Camera;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.work.Background;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Zone;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Solver;

/** The shared models with no window and no JavaFX thread, on the map of Mesa with its first search done. */
public abstract class ModelCase {
    /** Two points on roads of Mesa, in its plane. */
    public static final Point START = new Point(248.216, 333.001);

    public static final Point END = new Point(577.316, 798.599);

    protected final ManualUiThread ui = new ManualUiThread();
    protected final List<Notice> notices = new ArrayList<>();
    protected final Background background = new Background(ui);
    protected final Playback playback = new Playback(() -> false);
    protected final Camera camera = new Camera();
    protected final MapModel map =
            new MapModel(background, notice -> Optional.ofNullable(notice).ifPresent(notices::add), this::arrive);
    protected final SolverThread searchThread = new SolverThread(background, "search", new Solver());
    protected final SolverThread panelThread = searchThread.sibling("panels");
    protected final QueryModel query = new QueryModel(map.shown, playback, searchThread, notices::add);
    protected final Panels panels = new Panels(
            query,
            new HashSet<>(),
            Panel.of("Results", Workspace.EXPLORE, question -> true, new PanelModel(), model -> null)
                    .ranked(Panel.Rank.FALLBACK));

    @BeforeEach
    protected void openMesa() {
        camera.resize(1000, 700, 1);
        map.open("mesa");
        settle();
    }

    @AfterEach
    protected void closeThreads() {
        background.close();
        assertThat(notices).noneMatch(Notice::isError);
    }

    /** Delivers background work until none is left. */
    protected void settle() {
        ui.runUntil(() -> !background.isBusy());
    }

    protected void ask(String questionId) {
        query.ask(Catalog.question(questionId));
        settle();
    }

    /** Opens a panel with this model, and lets it work. */
    protected <M extends PanelModel> M open(M model) {
        Panel panel = Panel.of("Tried", Workspace.EXPLORE, question -> true, model, same -> null);
        panels.add(panel);
        panels.current.set(panel);
        settle();
        return model;
    }

    protected void set(String parameterId, Object value) {
        query.values.put(parameterId, value);
        settle();
    }

    protected Answer answer() {
        return query.replay.get().answer();
    }

    protected void addZone(Zone zone) {
        map.history.edit("drawing a zone", edited -> MapEdits.addZone(edited, zone));
        settle();
    }

    /** A circle midway between the two ends. */
    protected Zone zoneOnTheWay() {
        return new Zone.Circle("park", query.pin.get().towards(query.endPin.get(), 0.5), 400);
    }

    private void arrive(MapModel.Arrival arrival) {
        query.changeAndPlay(() -> {
            map.history.adopt(arrival.opened(), arrival.base().isPresent());
            if (arrival.base().isEmpty() && !arrival.isModeSwitch()) {
                query.pin.set(START);
                query.endPin.set(END);
                query.values.put("dc", 2000.0);
            }
        });
    }
}
