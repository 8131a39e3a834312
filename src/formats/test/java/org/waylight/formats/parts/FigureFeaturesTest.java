package org.waylight.formats.parts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.trace.Figure;
import org.waylight.formats.features.OutputLayer;
import org.waylight.formats.io.Json;
import org.waylight.formats.plain.PlainMapReader;

class FigureFeaturesTest {
    /** Three roads of 10 m in a row, from x = 0 to x = 30. */
    private final RoadMap map = new PlainMapReader(
                    Json.parse(
                            """
            {"waylight": 1,
             "vertices": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 10, "y": 0},
                          {"id": "c", "x": 20, "y": 0}, {"id": "d", "x": 30, "y": 0}],
             "roads": [{"id": "ab", "from": "a", "to": "b"}, {"id": "cb", "from": "c", "to": "b"},
                       {"id": "cd", "from": "c", "to": "d"}]}"""),
                    Optional.empty())
            .read("Row", warning -> {});

    @Test
    void legsThatFollowEachOtherBecomeOneLine() {
        List<Leg> legs = List.of(new Leg(0, 5000, 10_000), new Leg(1, 10_000, 0), new Leg(2, 2000, 4000));

        assertThat(export(Figure.onRoads(Figure.Kind.PATH, legs)))
                .containsExactly("path: LINESTRING (5 0, 10 0, 20 0)", "path: LINESTRING (22 0, 24 0)");
    }

    @Test
    void theKindSaysWhetherPointsAreALineAnOutlineOrMarks() {
        List<Point> points = List.of(new Point(0, 0), new Point(1, 2), new Point(3, 0));

        assertThat(export(new Figure(Figure.Kind.LINE, points))).containsExactly("line: LINESTRING (0 0, 1 2, 3 0)");
        assertThat(export(new Figure(Figure.Kind.SHADE, points)))
                .containsExactly("shade: LINESTRING (0 0, 1 2, 3 0, 0 0)");
        assertThat(export(new Figure(Figure.Kind.RINGS, points))).hasSize(3).contains("rings: POINT (1 2)");
    }

    private List<String> export(Figure figure) {
        OutputLayer layer = new OutputLayer(map);
        FigureFeatures.add(figure, map.network(), layer);
        return layer.features().stream()
                .map(feature -> feature.properties().path("role").asText() + ": "
                        + feature.geometry().toText())
                .toList();
    }
}
