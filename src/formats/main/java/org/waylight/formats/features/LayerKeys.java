package org.waylight.formats.features;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Units;
import org.waylight.formats.crs.CqlFilter;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.io.Fields;

/**
 * What a request says about reading one file: {@code layer} and so on for the roads, {@code poisLayer} for the POIs.
 *
 * @param columns for what Waylight looks for, such as "name", the file's column that holds it
 * @param wanted the form that decides between layers
 */
public record LayerKeys(
        Optional<String> layer,
        Optional<Crs> crs,
        Optional<CqlFilter> filter,
        Map<String, String> columns,
        Feature.Form wanted) {
    /** What a column can be chosen for. */
    public static final List<String> MEANINGS = List.of(
            "x",
            "y",
            "id",
            "name",
            "kind",
            "date",
            "time",
            "weight",
            "radius",
            "alpha",
            "oneway",
            "highway",
            "maxspeed");

    public static LayerKeys read(Fields request, String role) {
        Function<String, Optional<String>> text =
                word -> Optional.of(key(role, word)).filter(request::has).map(request::text);
        Map<String, String> columns = request.has(key(role, "columns"))
                ? request.object(key(role, "columns"), names -> MEANINGS.stream()
                        .filter(names::has)
                        .collect(Collectors.toMap(meaning -> meaning, names::text)))
                : Map.of();
        return new LayerKeys(
                text.apply("layer"),
                text.apply("crs").map(Crs::named),
                text.apply("filter").map(CqlFilter::new),
                columns,
                role.equals("open")
                        ? Feature.Form.LINE
                        : role.equals("zones") ? Feature.Form.AREA : Feature.Form.POINT);
    }

    /** The role is the key that names the file. */
    public static String key(String role, String word) {
        return role.equals("open") ? word : role + word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    /** Puts a flag's value into a request. That of a flag for a column is MEANING=NAME. */
    public static void put(ObjectNode request, String key, String value) {
        if (key.endsWith("Column")) {
            request.withObjectProperty(key + "s").put(value.replaceFirst("=.*", ""), value.replaceFirst(".*?=", ""));
        } else {
            request.put(key, value);
        }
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
        Rows rows = new Rows(
                table, filter.get().names().stream().map(Attributes::key).toList());
        Map<String, Integer> header = Attributes.columns(rows.header());
        Set<Long> dropped = rows.body().stream().map(Rows.Row::line).collect(Collectors.toCollection(HashSet::new));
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
