package org.waylight.formats.layers;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.formats.features.TextTable;
import org.waylight.formats.features.UniqueIds;
import org.waylight.formats.io.Text;

/** Reads POIs from a table that places each one by its vertex, or by its road and offset, and not by coordinates. */
public final class PoiTable {
    private static final List<String> VERTEX = List.of("vertex", "vertexid", "node", "nodeid", "junction");
    private static final List<String> ROAD = List.of("road", "roadid", "edge", "edgeid");

    private PoiTable() {}

    /**
     * Returns empty if the table is not of this kind. A single column of numbers with no header is a list of vertices.
     */
    public static Optional<List<Poi>> read(String text, Network network) {
        TextTable rows = new TextTable(
                text, Stream.concat(VERTEX.stream(), ROAD.stream()).toList());
        boolean isBare = rows.header().isEmpty()
                && rows.body().stream()
                        .allMatch(row -> row.cells().size() == 1 && !row.text(0).isEmpty())
                && !rows.body().isEmpty()
                && Double.isFinite(Text.number(rows.body().get(0).text(0)));
        int vertex = isBare ? 0 : rows.column(VERTEX);
        int road = rows.column(ROAD);
        int offset = rows.column(List.of("offset"));
        if ((vertex < 0 && (road < 0 || offset < 0))
                || rows.column(List.of("lat", "latitude", "y", "wkt", "geometry")) >= 0) {
            return Optional.empty();
        }
        int id = rows.column(List.of("id", "poi", "poiid"));
        int name = rows.column(List.of("name", "title", "label"));
        int kind = rows.column(List.of("kind", "category", "type"));
        UniqueIds ids = new UniqueIds();
        return Optional.of(rows.body().stream()
                .map(row -> {
                    double metres = row.text(vertex).isEmpty() && offset >= 0 ? row.number(offset) : 0;
                    try {
                        Location place = row.text(vertex).isEmpty() && road >= 0
                                ? network.along(network.indexOf(row.text(road)), metres)
                                : Location.atVertex(network.junctions().indexOf(row.text(vertex)));
                        return new Poi(
                                ids.claim(
                                        row.text(id).isEmpty()
                                                ? "p" + row.text(vertex) + row.text(road)
                                                : row.text(id)),
                                row.text(name),
                                row.text(kind),
                                place);
                    } catch (InputException bad) {
                        throw bad.in("line " + row.line());
                    }
                })
                .toList());
    }
}
