package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.traces.ForeignTrace;
import org.waylight.formats.traces.TraceWriter;

class TracesAndLessonsTest extends FileCase {
    @ParameterizedTest
    @ValueSource(strings = {"a.trace.json", "a.jsonl"})
    void aTraceComesBackOnItsOwnMapWithTheSameQueue(String name) {
        RoadMap map = open("soho").map();
        Tracer tracer = Tracer.recording();
        Answer answer = new Solver().answer(map, Query.of(Nearest.byExpansion(), Location.atVertex(0)), tracer);
        Trace own = tracer.finish();
        TraceWriter.write(answer, own, folder.resolve(name));

        ForeignTrace read = ForeignTrace.read(folder.resolve(name), Optional.of(map));
        Trace again = traceOf(read.map(), read.query());

        assertThat(read.map()).isSameAs(map);
        assertThat(again.queueSizes(50)).isEqualTo(own.queueSizes(50));
        assertThat(again.point(99, map.network()).distanceTo(own.point(99, map.network())))
                .isLessThan(0.01);
    }

    @Test
    void posthocsYamlIsReadAndABrokenTraceIsRefusedWithItsLine() {
        String yaml = "version: 1.4.0\nviews:\n  main:\n    - x: ${{ $.x }}\nevents:\n  - {type: source, "
                + "id: 1, x: 0, y: 0}\n  - {type: expanding, id: 1}\n  - {type: generating, id: 2, pId: 1, "
                + "x: 3, y: 4, g: 5}\n";
        ForeignTrace read = ForeignTrace.read(Path.of(write("a.trace.yaml", yaml)), Optional.empty());
        Trace trace = traceOf(read.map(), read.query());

        assertThat(List.of(
                        trace.kind(1),
                        trace.parent(2),
                        trace.amount(2),
                        trace.offRoad(2).orElseThrow()))
                .isEqualTo(List.of(EventKind.SETTLE, 0, 5.0, new Point(3, -4)));
        assertThatThrownBy(() -> ForeignTrace.read(
                        Path.of(write("b.trace.yaml", yaml.replace("x: 3", "x: three"))), Optional.empty()))
                .hasMessageContainingAll("b.trace.yaml", "line 8", "three");
        assertThatThrownBy(() -> ForeignTrace.read(
                        Path.of(write("c.jsonl", "{\"id\": 1, \"x\": 0, \"y\": 0}\n{\"id\": 2, oops}\n")),
                        Optional.empty()))
                .hasMessageContaining("line 2");
    }

    private static Trace traceOf(RoadMap map, Query query) {
        Tracer tracer = Tracer.recording();
        new Solver().answer(map, query, tracer);
        return tracer.finish();
    }
}
