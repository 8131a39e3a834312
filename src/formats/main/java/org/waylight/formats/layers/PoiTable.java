package org.waylight.formats.layers;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.formats.features.Header;
import org.waylight.formats.features.NumberColumn;
import org.waylight.formats.features.Selection;
import org.waylight.formats.features.TextTable;
import org.waylight.formats.features.UniqueIds;
import org.waylight.formats.io.Ids;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.Column;
import org.waylight.formats.report.ImportLog;

/** Reads POIs from a table that places each one by its vertex, or by its road and offset, and not by coordinates. */
public final class PoiTable {
    private static final List<String> VERTEX = List.of("vertex", "vertexid", "node", "nodeid", "junction");
    private static final List<String> ROAD = List.of("road", "roadid", "edge", "edgeid");

    private PoiTable() {}

    /**
     * Returns empty if the table is not of this kind. A single column of numbers with no header is a list of vertices.
     */
    public static Optional<List<Poi>> read(String text, Selection selection, Network network, ImportLog log) {
        Map<Column, String> chosen = selection.columns();
        List<String> marks = Stream.of(
                        VERTEX.stream(),
                        ROAD.stream(),
                        Stream.of(Column.VERTEX, Column.ROAD)
                                .map(chosen::get)
                                .filter(Objects::nonNull)
                                .map(Header::key))
                .flatMap(names -> names)
                .toList();
        TextTable first = new TextTable(text.lines().limit(200).collect(joining("\n")), marks);
        boolean isBare = first.header().isEmpty()
                && !first.body().isEmpty()
                && first.body().stream().allMatch(row -> row.cells().size() == 1)
                && Double.isFinite(Text.number(first.body().get(0).text(0)));
        boolean isChosen = chosen.containsKey(Column.VERTEX) || chosen.containsKey(Column.ROAD);
        boolean isNamed =
                first.column(VERTEX) >= 0 || (first.column(ROAD) >= 0 && first.column(List.of("offset")) >= 0);
        boolean hasCoordinates = first.column(List.of("lat", "latitude", "y", "wkt", "geometry")) >= 0
                || Stream.of(Column.X, Column.Y, Column.POSITION).anyMatch(chosen::containsKey);
        return isChosen || ((isBare || isNamed) && !hasCoordinates)
                ? Optional.of(pois(new TextTable(selection.applyTo(text, log), marks), chosen, network, log))
                : Optional.empty();
    }

    private static List<Poi> pois(TextTable rows, Map<Column, String> chosen, Network network, ImportLog log) {
        rows.reportTotals(log);
        int vertex = rows.pick(Column.VERTEX, rows.header().isEmpty() ? 0 : rows.column(VERTEX), chosen, log);
        int road = rows.pick(Column.ROAD, rows.column(ROAD), chosen, log);
        int offset = rows.pick(Column.OFFSET, rows.column(List.of("offset")), chosen, log);
        int id = rows.pick(Column.ID, rows.column(List.of("id", "poi", "poiid")), chosen, log);
        int name = rows.pick(Column.NAME, rows.column(List.of("name", "title", "label")), chosen, log);
        int kind = rows.pick(Column.KIND, rows.column(List.of("kind", "category", "type")), chosen, log);
        NumberColumn offsets = rows.numbers(offset, log);
        UniqueIds ids = new UniqueIds();
        List<Poi> pois = new ArrayList<>();
        for (TextTable.Row row : rows.body()) {
            boolean isOnRoad = row.text(vertex).isEmpty() && road >= 0;
            double metres = isOnRoad && offset >= 0 ? row.number(offset, offsets) : 0;
            try {
                Location place = isOnRoad
                        ? network.along(Ids.road(network, row.text(road)), metres)
                        : Location.atVertex(Ids.vertex(network, row.text(vertex)));
                String own = Ids.plain(row.text(id));
                pois.add(new Poi(
                        ids.claim(own.isEmpty() ? "p" + Ids.plain(row.text(vertex)) + Ids.plain(row.text(road)) : own),
                        row.text(name),
                        Text.tidied(row.text(kind)),
                        place));
            } catch (InputException bad) {
                throw bad.in("line " + row.line());
            }
        }
        return pois;
    }
}
