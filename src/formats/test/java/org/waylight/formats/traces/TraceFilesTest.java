package org.waylight.formats.traces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.PathIndex;
import org.waylight.engine.trace.SettledOrder;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.engine.verify.TraceChecker;
import org.waylight.formats.MapOpener;
import org.waylight.formats.io.Json;

class TraceFilesTest {
    private static final RoadMap SOHO = MapOpener.open("soho").map();

    @TempDir
    Path folder;

    private record Run(Answer answer, Trace trace) {
        static Run of(RoadMap map, Query query) {
            Tracer tracer = Tracer.recording();
            return new Run(new Solver().answer(map, query, tracer), tracer.finish());
        }

        List<Check> broken() {
            return new TraceChecker(answer, new PathIndex(trace, answer.map().network()), Integer::toString)
                    .violations().stream().map(TraceChecker.Violation::check).toList();
        }

        List<EventKind> kinds() {
            return IntStream.range(0, trace.size()).mapToObj(trace::kind).toList();
        }
    }

    private ForeignTrace read(String events, Optional<RoadMap> open) throws IOException {
        return ForeignTrace.read(Files.writeString(folder.resolve("a.jsonl"), events.replace('\'', '"')), open);
    }

    private Run play(String events) throws IOException {
        ForeignTrace trace = read(events, Optional.empty());
        return Run.of(trace.map(), trace.query());
    }

    private static Run route(String algorithm) {
        return Run.of(
                SOHO,
                Query.between(Catalog.algorithm("route", algorithm), Location.atVertex(0), Location.atVertex(90)));
    }

    /** The types are the keys of colorsHex, and the pivot is read by use2DPath, both in Posthoc's client. */
    @Test
    void anExportHasOnlyTypesThatPosthocColoursAndAPivotForItsPath() throws IOException {
        Run run = route("astar");
        Path file = folder.resolve("a.trace.json");
        TraceWriter.write(run.answer, run.trace, file);
        JsonNode root = Json.parse(Files.readString(file));
        Map<String, String> parents = new HashMap<>();
        root.path("events").forEach(event -> {
            assertThat(!event.has("pId")
                            || parents.containsKey(event.path("pId").asText()))
                    .isTrue();
            parents.put(event.path("id").asText(), event.path("pId").asText());
        });
        JsonNode end = root.path("events").get(root.path("events").size() - 1);

        assertThat(root.path("events").findValuesAsText("type"))
                .containsOnly("source", "generating", "expanding", "closing", "end");
        assertThat(root.path("version").asText()).isEqualTo("1.4.0");
        assertThat(root.path("pivot").toString()).contains("${{ $.x }}", "${{ $.y }}", "scale");
        assertThat(end.path("type").asText()).isEqualTo("end");
        assertThat(Stream.iterate(end.path("pId").asText(), id -> !id.isEmpty(), parents::get))
                .hasSameSizeAs(Route.of(run.answer).orElseThrow().path());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.trace.json", "a.jsonl"})
    void anExportComesBackOnTheRoadsWithItsCodeAndSettlesTheSame(String name) {
        Run own = route("astar");
        TraceWriter.write(own.answer, own.trace, folder.resolve(name));
        ForeignTrace read = ForeignTrace.readOn(folder.resolve(name), SOHO);
        Run again = Run.of(SOHO, read.query());

        assertThat(PseudoCode.followedBy(read, again.trace))
                .isEqualTo(PseudoCode.followedBy(own.answer.query().algorithm(), own.trace));
        assertThat(again.kinds()).isEqualTo(own.kinds());
        assertThat(again.trace.estimate(5)).isCloseTo(own.trace.estimate(5), within(0.001));
        assertThat(again.trace.legs(5, SOHO.network())).isNotEmpty().isEqualTo(own.trace.legs(5, SOHO.network()));
        assertThat(new SettledOrder(SOHO.network(), own.trace, again.trace).firstDifference())
                .isEmpty();
        assertThat(again.broken()).isEmpty();
        assertThatThrownBy(() -> ForeignTrace.readOn(
                        folder.resolve(name), MapOpener.open("mesa").map()))
                .hasMessageContainingAll(name, "does not lie on the open map");
    }

    @Test
    void aTraceWithNoPositionsIsLaidOutAsATreeAndKeepsItsNamesAndOtherKeys() throws IOException {
        String events =
                """
                {'type': 'source', 'id': 'root', 'g': 0}
                {'type': 'expanding', 'id': 'root', 'move': 'none'}
                {'type': 'generating', 'id': 'left', 'pId': 'root', 'g': 0.00031, 'move': 'L', 'depth': 1}
                {'type': 'generating', 'id': 'right', 'pId': 'root', 'g': 1}
                """;
        Trace trace = play(events).trace;

        assertThat(read(events, Optional.of(SOHO)).map().network().roadCount()).isZero();
        assertThat(trace.name(2)).contains("left");
        assertThat(Objective.VALUE.format(trace.amount(2))).isEqualTo("0.00031");
        assertThat(trace.offRoad(2).orElseThrow().x())
                .isEqualTo(trace.offRoad(3).orElseThrow().x())
                .isGreaterThan(trace.offRoad(0).orElseThrow().x());
        assertThat(trace.offRoad(2)).isNotEqualTo(trace.offRoad(3));
        assertThat(trace.watches().get("move").valueAt(2)).contains("L");
        assertThat(trace.watches().get("depth").valueAt(3)).contains(1.0);
    }

    @Test
    void theEventsMayBeABareListOrComeBeforeWhatDescribesThem() throws IOException {
        String list = "[{'type': 'source', 'id': 'a'}, {'type': 'expanding', 'id': 'a'}]";

        assertThat(play(list).trace.size()).isEqualTo(2);
        assertThat(read("{'events': " + list + ", 'checks': ['once']}", Optional.empty())
                        .checks())
                .containsExactly(Check.SETTLED_ONCE);
    }

    @Test
    void aFileThatBreaksOffAnywhereGivesTheEventsBeforeThatAndSaysSo() throws IOException {
        String first = "{'type': 'source', 'id': 'a', 'g': 0}\n";
        String second = "{'type': 'generating', 'id': 'b', 'pId': null, 'open': true, 'g': -1.5e3}";
        for (int cut = 1; cut < second.length(); cut++) {
            Run run = play(first + second.substring(0, cut));

            assertThat(run.trace.size()).as(second.substring(0, cut)).isEqualTo(1);
            assertThat(run.answer.remark().orElseThrow()).contains("breaks off after 1 event");
        }
        assertThat(play("{'version': '1.4.0', 'events': [" + first + ",").trace.size())
                .isEqualTo(1);
        assertThatThrownBy(() -> play(first + "{'type': oops\n" + first)).hasMessageContainingAll("a.jsonl", "line 2");
    }

    @Test
    void theChecksWorkOnATraceFromAnyProgram() throws IOException {
        String beginning =
                """
                {'type': 'source', 'id': 'a', 'g': 0, 'h': 1}
                {'type': 'expanding', 'id': 'a'}
                {'type': 'generating', 'id': 'b', 'pId': 'a', 'g': 1, 'h': 1}
                {'type': 'generating', 'id': 'c', 'pId': 'a', 'g': 5, 'h': 0}
                {'type': 'expanding', 'id': 'b'}
                """;
        String better = "{'type': '%s', 'id': 'c', 'pId': 'b', 'g': 3, 'h': 0}\n";
        String ending = "{'type': 'expanding', 'id': 'c'}\n{'type': 'end', 'id': 'c'}\n";

        assertThat(play(beginning + better.formatted("updating") + ending).broken())
                .isEmpty();
        assertThat(play(beginning + better.formatted("updating") + better.formatted("pruning") + ending)
                        .broken())
                .as("with a parallel road of the same length")
                .isEmpty();
        assertThat(play(beginning + better.formatted("pruning") + ending).broken())
                .containsExactly(Check.NO_BETTER_PATH_MISSED);
        assertThat(play(beginning + "{'type': 'end', 'id': 'c'}\n").broken())
                .containsExactly(Check.RESULT_SETTLED_FIRST);
        assertThat(play(beginning + "{'type': 'expanding', 'id': 'a'}\n").broken())
                .containsExactly(Check.KEYS_NEVER_FALL, Check.SETTLED_ONCE);
        assertThat(play(beginning.replace("'g': 1, 'h': 1", "'g': 1, 'h': 2.5") + better.formatted("updating") + ending)
                        .broken())
                .startsWith(Check.BOUND_NEVER_OVERESTIMATES);
        assertThat(play(beginning.replace("'g': 0,", "'checks': ['parents'],") + "{'type': 'expanding', 'id': 'a'}\n")
                        .broken())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'type': 'source'} | line 1: an event needs an id",
                "{'id': 1, 'x': 2} | line 1: a position needs both x and y",
                "{'id': 1, 'x': 2, 'y': 3} {'id': 2} | the first with the id \"2\" needs x and y",
                "{'id': 1, 'checks': ['speed']} | must be among keys, parents",
                "{'id': 1, 'code': ['a', 'b'], 'line': 3} | line 1: the trace "
                        + "has its own code, so each event needs a \"line\" from 1 to 2"
            })
    void aBadTraceIsRefusedWithItsFileAndCause(String events, String cause) {
        assertThatThrownBy(() -> play(events))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a.jsonl", cause);
    }
}
