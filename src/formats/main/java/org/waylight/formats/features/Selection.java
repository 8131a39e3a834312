package org.waylight.formats.features;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Units;
import org.waylight.formats.crs.CqlFilter;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.FileOptions;
import org.waylight.formats.options.FileRole;

/**
 * The part of a file to read, and the way to read it: {@link FileOptions} with their texts parsed.
 *
 * @param columns the names of the file's columns, for the values that the user has named a column for
 * @param wanted the form of geometry that the file is read for, which picks a layer when the user names none
 */
public record Selection(
        Optional<String> layer,
        Optional<Crs> crs,
        Optional<CqlFilter> filter,
        Map<Column, String> columns,
        Feature.Form wanted) {

    /** Refuses an unknown coordinate system, or a filter that is not CQL. */
    public static Selection of(FileOptions options, FileRole role) {
        Feature.Form wanted =
                switch (role) {
                    case ROADS -> Feature.Form.LINE;
                    case ZONES -> Feature.Form.AREA;
                    case POIS, INCIDENTS, TRAFFIC -> Feature.Form.POINT;
                };
        return new Selection(
                options.layer(),
                options.crs().map(Crs::named),
                options.filter().map(CqlFilter::new),
                options.columns(),
                wanted);
    }

    /** Every row of a layer, as the file gives it. */
    public static Selection ofLayer(Optional<String> layer) {
        return new Selection(layer, Optional.empty(), Optional.empty(), Map.of(), Feature.Form.POINT);
    }

    /** The features that pass the filter, with the chosen columns under the names that Waylight looks for. */
    public Layer applyTo(Layer layer) {
        List<Feature> kept = passing(layer.features(), Feature::attributes);
        return layer.with(
                columns.isEmpty()
                        ? kept
                        : kept.stream()
                                .map(feature -> new Feature(
                                        feature.place(),
                                        feature.form(),
                                        feature.parts(),
                                        feature.attributes().renamed(columns)))
                                .toList());
    }

    /** The text of a table in which the rows that fail the filter are blank, so that all others keep their lines. */
    public String applyTo(String table) {
        if (filter.isEmpty()) {
            return table;
        }
        TextTable rows = new TextTable(
                table, filter.get().names().stream().map(Attributes::key).toList());
        Map<String, Integer> header = Attributes.columns(rows.header());
        Set<Long> dropped =
                rows.body().stream().map(TextTable.Row::line).collect(Collectors.toCollection(HashSet::new));
        passing(rows.body(), row -> new Attributes(header, row.cells())).forEach(row -> dropped.remove(row.line()));
        List<String> lines = table.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> dropped.contains(i + 1L) ? "" : lines.get(i))
                .collect(joining("\n"));
    }

    private <R> List<R> passing(List<R> rows, Function<R, Attributes> attributesOf) {
        if (rows.isEmpty()) {
            return rows;
        }
        List<String> needed = new ArrayList<>(columns.values());
        filter.ifPresent(cql -> needed.addAll(cql.names()));
        for (String name : needed) {
            if (rows.stream().map(attributesOf).noneMatch(row -> row.has(name))) {
                throw new InputException("it has no column \"" + name + "\"; it has "
                        + String.join(", ", attributesOf.apply(rows.get(0)).names()));
            }
        }
        List<R> kept = filter.map(cql -> rows.stream()
                        .filter(row -> cql.accepts(attributesOf.apply(row)::get))
                        .toList())
                .orElse(rows);
        if (kept.isEmpty()) {
            throw new InputException("none of its " + Units.count(rows.size(), "row") + " passes the filter");
        }
        return kept;
    }
}
