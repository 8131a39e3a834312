package org.waylight.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.route.AStar;
import org.waylight.engine.route.RouteAlgorithm;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.RunState;
import org.waylight.engine.search.Solver;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Listing;
import org.waylight.engine.trace.PathIndex;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.engine.verify.RandomProblems;
import org.waylight.engine.verify.SmallMaps;
import org.waylight.engine.verify.TraceChecker;

/**
 * Holds what the debugger shows of every algorithm, and of every index build, against its runs on random problems: the
 * pseudo-code, the rules, the variables and the checks.
 */
@Tag("slow")
class EveryListingTest {
    private static final int SEEDS = 400;
    private static final RunState.Names NUMBERS = new RunState.Names() {
        @Override
        public String ofPath(int step) {
            return "step " + step;
        }

        @Override
        public String ofPlace(Location place) {
            return place.toString();
        }
    };

    /** Gives the algorithm to run for a random problem: the one that it was drawn for, or its index build. */
    private record Subject(Algorithm asked, boolean isBuild) {
        Optional<Run> run(Problem problem) {
            Query query = problem.query();
            Solver solver = new Solver();
            Tracer tracer = Tracer.recording();
            try {
                Query own =
                        isBuild ? query.by(asked.construction().orElseThrow().of(solver, problem.map(), query)) : query;
                Answer answer = solver.answer(problem.map(), own, tracer);
                return Optional.of(new Run(
                        answer, new PathIndex(tracer.finish(), problem.map().network())));
            } catch (InputException nothingToBuild) {
                assertThat(isBuild).as(nothingToBuild.getMessage()).isTrue();
                return Optional.empty();
            }
        }
    }

    private record Run(Answer answer, PathIndex paths) {
        Trace trace() {
            return paths.trace();
        }

        Algorithm algorithm() {
            return answer.query().algorithm();
        }

        Listing listing() {
            return PseudoCode.followedBy(algorithm(), trace());
        }
    }

    static Stream<Named<Subject>> subjects() {
        Stream<Subject> builds = Catalog.all().stream()
                .filter(algorithm -> algorithm.construction().isPresent())
                .map(algorithm -> new Subject(algorithm, true));
        return Stream.concat(Catalog.all().stream().map(algorithm -> new Subject(algorithm, false)), builds)
                .map(subject -> Named.of(
                        subject.asked.question().id() + ":" + subject.asked.id()
                                + (subject.isBuild ? ", its build" : ""),
                        subject));
    }

    /** A line that opens a block counts as reached through the lines in it, which must all be reached themselves. */
    @ParameterizedTest
    @MethodSource("subjects")
    void everyLineAndEveryRuleIsReached(Subject subject) {
        Map<Listing, BitSet> reached = new HashMap<>();
        Set<PruningRule> offered = new HashSet<>();
        Set<PruningRule> applied = new HashSet<>();
        Stream.concat(runs(subject), largeRuns(subject)).forEach(run -> {
            Listing listing = run.listing();
            Query query = run.answer.question().explicit(run.answer.query());
            BitSet lines = reached.computeIfAbsent(listing, unused -> new BitSet());
            IntStream.range(0, run.trace().size()).map(run.trace()::line).forEach(lines::set);
            for (PruningRule rule : run.algorithm().rules()) {
                boolean isListed = listing.lines().stream().anyMatch(line -> line.endsWith("▷ rule " + rule.number()));
                assertThat(isListed)
                        .as("%s is listed where it is on offer", rule)
                        .isEqualTo(run.algorithm().applies(rule, query::value));
                offered.add(rule);
                if (run.answer.pruned(rule) > 0
                        && run.algorithm().rules().stream().allMatch(query::uses)) {
                    applied.add(rule);
                }
            }
        });

        assertThat(reached).isNotEmpty();
        assertThat(applied).containsExactlyInAnyOrderElementsOf(offered);
        reached.forEach((listing, lines) -> {
            assertThat(listing.citation()).isNotEmpty();
            assertThat(lines.stream())
                    .allMatch(line -> line >= 1 && line <= listing.lines().size());
            assertThat(IntStream.rangeClosed(1, listing.lines().size())
                            .filter(line -> !lines.get(line) && !listing.opensBlock(line))
                            .mapToObj(line -> line + listing.statement(line)))
                    .as("lines that no run reached")
                    .isEmpty();
        });
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void noCheckRaisesAFalseAlarm(Subject subject) {
        assertThat(Stream.concat(runs(subject), largeRuns(subject))
                        .filter(run ->
                                !(run.algorithm() instanceof AStar) || RouteAlgorithm.isExact(run.answer.query()))
                        .flatMap(run -> new TraceChecker(run.answer, run.paths, NUMBERS::ofPath).violations().stream())
                        .limit(3))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void theVariablesKeepTheirRowsAndEachTakesAValue(Subject subject) {
        Set<String> shown = new HashSet<>();
        Set<String> set = new HashSet<>();
        runs(subject).forEach(run -> {
            List<String> symbols = symbolsOf(Variables.read(new RunState(run.answer, run.paths, -1, NUMBERS)));
            shown.addAll(symbols);
            for (int step = 0; step < run.trace().size(); step += 1 + step / 20) {
                Map<Variable, Variable.Value> values =
                        Variables.read(new RunState(run.answer, run.paths, step, NUMBERS));
                assertThat(symbolsOf(values)).isEqualTo(symbols);
                values.forEach((variable, value) -> set.add(value.text().isEmpty() ? "" : variable.symbol()));
            }
        });

        assertThat(set).hasSizeGreaterThan(1).containsAll(shown);
    }

    private static List<String> symbolsOf(Map<Variable, Variable.Value> values) {
        return values.keySet().stream().map(Variable::symbol).toList();
    }

    private static Stream<Run> runs(Subject subject) {
        return IntStream.range(0, SEEDS).boxed().flatMap(seed -> {
            Random random = SmallMaps.seeded(seed);
            return subject
                    .run(RandomProblems.on(SmallMaps.random(random, 3 + seed % 4), subject.asked, random))
                    .stream();
        });
    }

    /**
     * Two rules of the safest places need more room: rule 4 seldom applies, and rule 9 only after thousands of labels.
     * Without rule 1 the guided search never goes level by level, and so gets that far.
     */
    private static Stream<Run> largeRuns(Subject subject) {
        if (subject.isBuild
                || !subject.asked.question().parameters().contains(SafestNearby.DC)
                || !List.of("guided", "ct-tree").contains(subject.asked.id())) {
            return Stream.empty();
        }
        return IntStream.range(0, 8).boxed().flatMap(seed -> {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = SmallMaps.random(random, 70);
            Query query = Query.between(subject.asked, Location.atVertex(35 * 71), Location.atVertex(3));
            return Stream.of(List.<String>of(), List.of("rule1"))
                    .map(off -> query.withAll(Map.of("k", 100, "dc", 170), off))
                    .flatMap(asked -> subject.run(new Problem(map, asked)).stream());
        });
    }
}
