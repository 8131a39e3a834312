package org.waylight.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Zone;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.route.ContractionReplay;
import org.waylight.engine.route.District;
import org.waylight.engine.safety.Measure;
import org.waylight.engine.safety.VoronoiDiagram;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.verify.RandomProblems;
import org.waylight.engine.verify.SmallMaps;
import org.waylight.engine.verify.Verifier;
import org.waylight.engine.zones.EdgeConstruction;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.MapLayers;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.live.LiveRenderer;
import org.waylight.render.narration.Narrator;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.Highlight;
import org.waylight.render.trace.Replay;

/** What holds for the run of every algorithm, and of every index that is built on the timeline. */
class EveryRunTest {
    private static final Viewport VIEW = new Viewport(new Point(450, 450), 0.4, 420, 400, 1);
    private static final RoadMap MAP = RenderTest.grid()
            .withZones(List.of(
                    new Zone.Circle("y", new Point(300, 250), 130),
                    new Zone.Circle("z", new Point(650, 620), 160),
                    new Zone.Circle("x", new Point(880, 880), 40)));

    static Stream<Named<Algorithm>> algorithms() {
        return Stream.of(
                        Catalog.all(),
                        Catalog.faulty(),
                        List.of(
                                Nearest.construction(),
                                new ContractionReplay(District.around(
                                        new Solver(), MAP, Query.of(Nearest.byExpansion(), Location.atVertex(0)), 40)),
                                VoronoiDiagram.of(new Solver(), MAP, Measure.DISTANCE)
                                        .construction(),
                                new EdgeConstruction("y", 0, true),
                                new EdgeConstruction("y", 0, false)))
                .flatMap(List::stream)
                .map(algorithm -> Named.of(algorithm.question().id() + ":" + algorithm.id(), algorithm));
    }

    private static Replay record(Algorithm algorithm) {
        Query query = Query.placed(
                        algorithm, algorithm.question().ends(), MAP.network(), new Point(40, 100), new Point(900, 770))
                .withAll(Map.of("alpha", 0.3), List.of());
        return Replay.record(new Solver(), MAP, query);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void eachStepHasItsLineAndSentenceAndSeekingEqualsPlaying(Algorithm algorithm) {
        Replay replay = record(algorithm);
        Trace trace = replay.trace();

        assertThat(IntStream.range(0, trace.size()))
                .isNotEmpty()
                .allMatch(step -> trace.line(step) >= 1
                        && trace.line(step)
                                <= PseudoCode.followedBy(algorithm, trace)
                                        .lines()
                                        .size()
                        && Narrator.sentence(replay, step + 1).matches("[^{}]+\\."));

        Frame target = new Frame(
                new Backdrop(MAP, Palette.DARK, Set.copyOf(MapLayers.all())), replay, trace.size() * 2 / 3, -1, null);
        LiveRenderer player = new LiveRenderer(Runnable::run, () -> {});
        IntStream.of(0, trace.size() / 3, trace.size(), trace.size() / 2)
                .forEach(position -> player.draw(target.at(position), VIEW, VIEW));
        assertThat(Arrays.mismatch(
                        player.draw(target, VIEW, VIEW),
                        new LiveRenderer(Runnable::run, () -> {}).draw(target, VIEW, VIEW)))
                .isEqualTo(-1);
    }

    @ParameterizedTest
    @MethodSource("algorithms")
    void marksThatMadeWayForAHighlightComeBackAsTheyWere(Algorithm algorithm) {
        Replay replay = record(algorithm);
        Backdrop backdrop = new Backdrop(MAP, Palette.DARK, Set.of());
        Frame end = new Frame(backdrop, replay, replay.trace().size(), -1, null);
        Highlight hiding = new Highlight() {
            @Override
            public boolean hidesSearch() {
                return true;
            }
        };
        LiveRenderer player = new LiveRenderer(Runnable::run, () -> {});

        player.draw(new Frame(backdrop, replay, end.position(), -1, null, List.of(hiding)), VIEW, VIEW);

        assertThat(Arrays.mismatch(
                        player.draw(end, VIEW, VIEW), new LiveRenderer(Runnable::run, () -> {}).draw(end, VIEW, VIEW)))
                .isEqualTo(-1);
    }

    @ParameterizedTest
    @MethodSource("org.waylight.engine.Catalog#all")
    @Tag("slow")
    void theAnswerThatAReplayShowsIsThatOfTheReference(Algorithm algorithm) {
        for (int seed = 0; seed < 60; seed++) {
            Random random = SmallMaps.seeded(seed);
            Problem problem = RandomProblems.on(SmallMaps.random(random, 2 + seed % 4), algorithm, random);
            Replay replay = Replay.record(new Solver(), problem.map(), problem.query());
            assertThat(Verifier.check(replay.answer())).as("seed %d", seed).isEmpty();
        }
    }
}
