package org.waylight.formats.features;

import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Units;
import org.waylight.formats.crs.CqlFilter;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.FileOptions;
import org.waylight.formats.options.FileRole;

/**
 * What a request says about reading one file: {@code layer} and so on for the roads, {@code poisLayer} for the POIs.
 *
 * @param columns for what Waylight looks for, such as "name", the file's column that holds it
 * @param wanted the form that decides between layers
 */
public record Selection(
        Optional<String> layer,
        Optional<Crs> crs,
        Optional<CqlFilter> filter,
        Map<String, String> columns,
        Feature.Form wanted) {
    public static Selection of(FileOptions options, FileRole role) {
        return new Selection(
                options.layer(),
                options.crs().map(Crs::named),
                options.filter().map(CqlFilter::new),
                options.columns().entrySet().stream()
                        .collect(Collectors.toMap(entry -> Words.of(entry.getKey()), Map.Entry::getValue)),
                role == FileRole.ROADS
                        ? Feature.Form.LINE
                        : role == FileRole.ZONES ? Feature.Form.AREA : Feature.Form.POINT);
    }

    /** Applies the columns and the filter. */
    public List<Feature> select(List<Feature> features) {
        Stream.concat(columns.values().stream(), filter.stream().flatMap(cql -> cql.names().stream()))
                .filter(name -> !features.isEmpty()
                        && features.stream()
                                .noneMatch(feature -> feature.attributes().has(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException("it has no column \"" + name + "\"; it has "
                            + String.join(", ", features.get(0).attributes().names()));
                });
        List<Feature> kept = features.stream()
                .filter(feature -> filter.isEmpty() || filter.get().accepts(feature.attributes()::get))
                .map(feature -> columns.isEmpty()
                        ? feature
                        : new Feature(
                                feature.place(),
                                feature.form(),
                                feature.parts(),
                                feature.attributes().renamed(columns)))
                .toList();
        if (kept.isEmpty() && !features.isEmpty()) {
            throw new InputException("none of its " + Units.count(features.size(), "row") + " passes the filter");
        }
        return kept;
    }

    /** A table with only the rows that pass the filter. */
    public String select(String table) {
        if (filter.isEmpty()) {
            return table;
        }
        TextTable rows = new TextTable(
                table, filter.get().names().stream().map(Attributes::key).toList());
        Map<String, Integer> header = Attributes.columns(rows.header());
        Set<Long> dropped = rows.body().stream().map(TextTable.Row::line).collect(Collectors.toCollection(HashSet::new));
        select(rows.body().stream()
                        .map(row -> new Feature(
                                Long.toString(row.line()),
                                Feature.Form.POINT,
                                List.of(),
                                new Attributes(header, row.cells())))
                        .toList())
                .forEach(row -> dropped.remove(Long.valueOf(row.place())));
        List<String> lines = table.lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> dropped.contains(i + 1L) ? "" : lines.get(i))
                .collect(joining("\n"));
    }
}
