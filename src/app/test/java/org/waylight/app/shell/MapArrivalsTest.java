package org.waylight.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.app.ManualUiThread;
import org.waylight.app.files.Projects;
import org.waylight.app.files.Snapshots;
import org.waylight.app.model.Appearance;
import org.waylight.app.model.Camera;
import org.waylight.app.model.ExampleModel;
import org.waylight.app.model.Home;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.TravelChoice;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.work.Background;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SaveQueue;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.search.Solver;

/** What a switch of mode keeps of the scene and of the project, with no window. */
class MapArrivalsTest {
    private final ManualUiThread ui = new ManualUiThread();
    private final Background background = new Background(ui);
    private final List<Notice> notices = new ArrayList<>();
    private final SaveQueue saves = new SaveQueue(ui, notices::add);
    private final Camera camera = new Camera();
    private final MapModel map = new MapModel(background, notice -> {}, arrival -> this.arrivals.accept(arrival));
    private final Playback playback = new Playback(() -> false);
    private final SolverThread thread = new SolverThread(background, "search", new Solver());
    private final QueryModel query = new QueryModel(map.shown, playback, thread, notices::add);

    @TempDir
    Path folder;

    private ExampleModel examples;
    private MapArrivals arrivals;
    private Projects projects;

    @BeforeEach
    void openHelsinki() {
        Home home = new Home(folder.resolve("home"));
        Appearance appearance = new Appearance(home);
        Panels panels = new Panels(
                query,
                appearance.layers,
                Panel.of("Results", Workspace.EXPLORE, question -> true, new PanelModel(), model -> null));
        Snapshots snapshots = new Snapshots(map, query, playback, camera, appearance, panels, notices::add);
        TravelChoice travel = new TravelChoice(map, query.question, (question, shown) -> Optional.empty());
        examples = new ExampleModel(map.shown, query, travel, camera, thread, notices::add);
        arrivals = new MapArrivals(map, query, examples, camera, appearance, panels, snapshots);
        projects = new Projects(map, snapshots, home, saves, background, notices::add);
        camera.resize(1000, 700, 1);
        map.open("helsinki");
        settle();
    }

    @AfterEach
    void close() {
        projects.close();
        saves.close();
        background.close();
        assertThat(notices).noneMatch(Notice::isError);
    }

    private void settle() {
        ui.runUntil(() -> !background.isBusy() && !saves.busy().get());
    }

    private List<String> scene() {
        Projection projection = map.shown.get().network().projection();
        return Stream.of(query.pin.get(), query.endPin.get(), camera.goal().centre())
                .map(projection::format)
                .toList();
    }

    @Test
    void thePinsTheViewAndTheHiddenKindsStayEvenInAProjectThatWasSavedWithOthers() {
        Path file = folder.resolve("a.waylight");
        projects.saveTo(file, () -> map.open(file.toString()));
        settle();
        assertThat(map.isBundled()).isTrue();
        assertThat(map.modeRefusal.getValue()).isEmpty();
        query.pin.set(query.pin.get().towards(query.endPin.get(), 0.5));
        camera.pan(120, 40);
        map.hiddenKinds.set(Set.of("cafe"));
        List<String> before = scene();
        double scale = camera.goal().scale();

        map.switchMode(TravelMode.CAR);
        settle();
        assertThat(map.shown.get().mode()).isEqualTo(TravelMode.CAR);
        assertThat(scene()).isEqualTo(before);
        assertThat(camera.goal().scale()).isEqualTo(scale);
        assertThat(map.hiddenKinds.get()).containsExactly("cafe");
    }

    @Test
    void theProjectKeepsItsFileThroughASwitchButNotThroughAnotherOpening() {
        Path file = folder.resolve("a.waylight");
        map.history.edit("closing a road", edited -> MapEdits.removeRoad(edited, 0));
        projects.saveTo(file, () -> {});
        map.switchMode(TravelMode.BIKE);
        settle();
        map.switchMode(TravelMode.CAR);
        settle();
        assertThat(projects.file.get()).isEqualTo(file);
        assertThat(map.history.hasUnsavedEdits()).isFalse();

        map.open("helsinki");
        settle();
        assertThat(projects.file.get()).isNull();
    }

    @ParameterizedTest
    @EnumSource(names = {"BIKE", "CAR"})
    void theLongestTripIsFittedToTheNewRoadsAndTheAnswerStaysInView(TravelMode mode) {
        Set<String> others = new HashSet<>(map.opened.get().map().pois().kinds().keySet());
        others.remove("pharmacy");
        examples.refitAfter(() -> map.hiddenKinds.set(others));
        settle();
        Object onFoot = query.values.get("dc");
        List<String> ends = scene().subList(0, 2);

        map.switchMode(mode);
        settle();
        assertThat(query.values.get("dc")).isNotEqualTo(onFoot);
        assertThat(scene()).startsWith(ends.get(0), ends.get(1));
        assertThat(query.answer().orElseThrow().results())
                .hasSize(3)
                .map(result -> map.shown.get().pois().point(result.poi()))
                .allMatch(place -> camera.goal().bounds().contains(place.x(), place.y()));
    }

    @Test
    void aLongestTripThatTheUserHasSetStays() {
        query.values.put("dc", 300.0);
        map.switchMode(TravelMode.BIKE);
        settle();
        assertThat(query.answer().orElseThrow().query().amount(SafestNearby.DC)).isEqualTo(300);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zone-route", "fastest-route", "safest-route"})
    void aValueThatIsNoLengthStays(String question) {
        examples.ask(Catalog.question(question));
        settle();
        Map<String, Object> before = Map.copyOf(query.values);
        map.switchMode(TravelMode.CAR);
        settle();
        assertThat(query.values).isEqualTo(before);
    }
}
