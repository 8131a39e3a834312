package org.waylight.app.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;
import org.waylight.app.model.Playback;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.panel.Workspace;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Solver;
import org.waylight.engine.search.Variable;
import org.waylight.engine.trace.Breakpoint;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.narration.PlaceNames;
import org.waylight.render.narration.RunInspection;
import org.waylight.render.narration.Why;

class DebugModelsTest extends ModelCase {
    private final RunModel runs = new RunModel(query, playback, panelThread, notices::add);
    private final ChecksModel checks = new ChecksModel(query, playback, panelThread, notices::add);
    private final WhyModel why = new WhyModel(query, panelThread, notices::add);
    private final MapSelection selection = new MapSelection(runs, why, camera);
    private final VersusModel versus = new VersusModel(query, playback, panels.workspace(), panelThread, notices::add);

    @BeforeEach
    void openDebug() {
        panels.accompany(Workspace.DEBUG, runs, checks, selection, versus);
        panels.switchTo(Workspace.DEBUG);
        settle();
    }

    private static List<Integer> stepsOf(StepRows rows) {
        return IntStream.range(0, rows.size()).mapToObj(rows::get).toList();
    }

    private Trace runOf(String question, String algorithm) {
        query.choose(Catalog.algorithm(question, algorithm));
        settle();
        playback.seek(playback.size() / 2);
        return query.replay.get().trace();
    }

    @Test
    void aKeptRunHoldsItsSettingsWhileTheOtherChanges() {
        versus.keepThisRun();
        settle();
        assertThat(versus.match.get().firstDifference()).isEmpty();

        set("k", 2.0);
        assertThat(versus.match.get().first().answer().results()).hasSize(2);
        assertThat(versus.match.get().second().answer().results()).hasSize(5);
    }

    @Test
    void theTabOfVersusBringsAnotherAlgorithmForAsLongAsItIsOpen() {
        open(versus.tab);
        assertThat(versus.match.get().second().answer().query().algorithm())
                .isNotEqualTo(answer().query().algorithm());

        open(new PanelModel());
        assertThat(panels.mapCount().getValue()).isEqualTo(1);
    }

    @Test
    void theClockPlaysOnUntilTheLongerRunHasEnded() {
        runOf("route", "astar");
        versus.compareWith(Catalog.algorithm("route", "dijkstra"));
        settle();
        playback.seek(playback.size() - 1);
        playback.toggle();
        while (playback.playing.get()) {
            playback.advance(0.1);
        }

        assertThat(playback.overtime.get()).isPositive();
        assertThat(versus.position(versus.match.get()))
                .isEqualTo(versus.match.get().second().trace().size());
        panels.switchTo(Workspace.EXPLORE);
        assertThat(playback.length()).isEqualTo(playback.size()).isEqualTo(playback.clock());
    }

    @Test
    void aBrokenCheckStopsTheTimelineOnlyInDebugAndUnlessItIsIgnored() {
        runOf("route", "astar");
        set("weight", 3.0);
        assertThat(playback.position.get()).isEqualTo(1);
        assertThat(checks.atThisStep().orElseThrow().check()).isEqualTo(Check.BOUND_NEVER_OVERESTIMATES);

        checks.ignored.add(Check.BOUND_NEVER_OVERESTIMATES);
        assertThat(playback.violations.get()).isNotEmpty().doesNotContain(1);
        panels.switchTo(Workspace.EXPLORE);
        assertThat(playback.violations.get()).isEmpty();
    }

    @Test
    void theFirstColumnOfTheQueueIsTheAmountInEveryRouteSearch() {
        for (Algorithm algorithm : Catalog.algorithms(Catalog.question("route"))) {
            Trace trace = runOf("route", algorithm.id());
            int path = trace.queueAt(playback.position.get())[0];

            assertThat(runs.run.get().columns().get(0).value().applyAsDouble(path))
                    .as(algorithm.id())
                    .isEqualTo(trace.amount(path));
        }
    }

    @Test
    void theVariablesShowWhatTheStepChanged() {
        Trace trace = runOf("route", "dijkstra");
        int decrease = IntStream.range(0, trace.size())
                .filter(step -> trace.kind(step) == EventKind.DROP)
                .findFirst()
                .orElseThrow();
        Map<String, Variable.Value> changed = new HashMap<>();
        RunInspection.variablesAt(query.replay.get(), decrease + 2).forEach((variable, value) -> {
            if (value.isChanged()) {
                changed.put(variable.symbol(), value);
            }
        });

        RunModel.Run run = runs.run.get();
        assertThat(changed)
                .containsExactly(Map.entry(
                        "g[v]",
                        new Variable.Value(
                                run.format(trace.amount(decrease + 1)), run.format(trace.amount(decrease)), true)));
    }

    @Test
    void theQueueIsSortedByAnyColumnAndKeepsThatOrderForTheNextRun() {
        QueueModel queue = new QueueModel(runs, panelThread.worker(Duration.ZERO, fault -> {}));
        Trace trace = runOf("route", "astar");
        assertThat(stepsOf(queue.rows.get()))
                .hasSize(trace.queueAt(playback.position.get()).length)
                .map(trace::key)
                .isSorted();

        queue.sortBy(QueueModel.PLACE);
        settle();
        assertThat(stepsOf(queue.rows.get()))
                .map(path -> PlaceNames.briefly(query.replay.get(), path).toLowerCase(Locale.ROOT))
                .isSorted();

        queue.sortBy(1);
        Trace next = runOf("route", "alt");
        assertThat(stepsOf(queue.rows.get()))
                .hasSizeGreaterThan(3)
                .map(next::estimate)
                .isSorted();
    }

    @Test
    void theEventsAreFilteredByLineRulePlaceAndResult() {
        EventsModel events = new EventsModel(runs);
        Trace trace = runOf("safest-nearby", "ine");
        Network network = answer().map().network();
        Function<EventFilter, List<Integer>> steps = filter -> {
            events.filter.set(filter);
            return stepsOf(events.rows.get());
        };
        Location place = network.normalised(trace.place(40));
        int second = runs.run.get().answerPaths().get(1);

        assertThat(steps.apply(EventFilter.ALL.byRule(2))).hasSize((int)
                answer().pruned(answer().query().algorithm().rules().get(1)));
        assertThat(steps.apply(EventFilter.ALL.byRule(2).onLine(3)))
                .isNotEmpty()
                .allMatch(step -> trace.kind(step) == EventKind.DROP);
        assertThat(steps.apply(EventFilter.ALL.at(Optional.of(place))))
                .isEqualTo(Why.at(query.replay.get(), place).steps());
        assertThat(steps.apply(EventFilter.ALL.along(List.of(second)))).endsWith(trace.positionOfResult(1) - 1);
        assertThat(steps.apply(events.filter.get().toggling(EventKind.QUEUE)))
                .flatMap(step -> trace.legs(step, network))
                .isEqualTo(answer().results().get(1).path());
    }

    @Test
    void theTreeAccountsForEveryQueuedPathAndNoTwoShareASpot() {
        TreeModel tree = new TreeModel(runs);
        tree.isShown.set(true);
        Trace trace = runOf("route", "dijkstra");
        playback.stride(Playback.Stride.VERTEX, 1);
        int queued = trace.countAt(playback.position.get(), EventKind.QUEUE);
        int usual = tree.layout.get().nodes.size();
        TreeLayout.Node folded = tree.layout.get().nodes.stream()
                .filter(node -> node.folded > 0)
                .findFirst()
                .orElseThrow();
        List<Runnable> changes = List.of(() -> {}, () -> tree.toggle(folded), () -> tree.showsAll.set(true));
        List<Integer> drawn = new ArrayList<>();
        for (Runnable change : changes) {
            change.run();
            List<TreeLayout.Node> nodes = tree.layout.get().nodes;
            drawn.add(nodes.size());

            assertThat(nodes.size()
                            + nodes.stream().mapToInt(node -> node.folded).sum())
                    .isEqualTo(queued);
            assertThat(nodes).allMatch(node -> nodes.stream()
                    .noneMatch(other ->
                            other != node && other.column == node.column && Math.abs(other.row - node.row) < 1));
        }

        assertThat(drawn).startsWith(usual).endsWith(queued).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void aSelectionOutlastsNoOtherRun() {
        Trace trace = runOf("route", "dijkstra");
        selection.pick(Optional.empty(), Optional.of(answer().map().network().normalised(trace.place(30))));
        assertThat(query.replay.get().pointOf(runs.selectedPath.get()))
                .isEqualTo(query.replay.get().pointOf(30));

        runOf("route", "astar");
        assertThat(runs.selectedPath.get()).isEqualTo(Tracer.NONE);
    }

    @Test
    void whyExplainsAPlaceThatMissedTheAnswerAndForgetsItForTheNextRun() {
        ask("nearest");
        int sixth = new Solver()
                .answer(answer().map(), answer().query().with("k", 6))
                .results()
                .get(5)
                .poi();
        open(why);
        why.pick(Optional.of(sixth), Optional.empty());
        settle();
        assertThat(why.why.get().verdict())
                .startsWith("Its shortest path takes")
                .contains("the last place in the answer");

        set("k", 6.0);
        assertThat(why.why.get()).isNull();
    }

    @Test
    void aSecondClickTakesABreakpointAway() {
        BreakpointsModel model = new BreakpointsModel(map, query, playback);

        model.toggleAt(Location.atVertex(3));
        assertThat(playback.breakpoints)
                .extracting(Breakpoint::title)
                .containsExactly("at " + PlaceNames.asJunction(answer().map().network(), 3));
        model.toggleAt(Location.atVertex(3));
        assertThat(playback.breakpoints).isEmpty();
    }

    @Test
    void placesOfOneNameGetBreakpointsOfTheirOwn() {
        map.open("helsinki");
        settle();
        BreakpointsModel model = new BreakpointsModel(map, query, playback);
        for (int road = 0; road < 60; road++) {
            model.toggleAt(Location.onRoad(road, 1));
        }

        assertThat(playback.breakpoints)
                .extracting(Breakpoint::title)
                .hasSize(60)
                .doesNotHaveDuplicates()
                .anyMatch(title -> title.endsWith(" (2)"));
        model.toggleAt(Location.onRoad(7, 2));
        assertThat(playback.breakpoints).hasSize(59);
    }
}
