package org.waylight.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.waylight.engine.map.InputException;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.Selection;
import org.waylight.formats.features.TextTable;
import org.waylight.formats.geojson.GeoJsonReader;
import org.waylight.formats.geopackage.GeoPackageReader;
import org.waylight.formats.graphs.CompanionFiles;
import org.waylight.formats.io.Archive;
import org.waylight.formats.io.FileKind;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.FileRole;

/**
 * What a file seems to hold, for a dialog in which the user can overrule it.
 *
 * @param role what it would best be read for
 * @param layers empty if it has only one
 * @param crs the name of the system that it declares; empty if it declares none
 */
public record FileGuess(FileRole role, List<String> layers, List<String> columns, String crs) {
    public static final FileGuess ROADS = new FileGuess(FileRole.ROADS, List.of(), List.of(), "");

    /** With no layer given, it is of the first. */
    public static FileGuess of(Path path, Optional<String> layer) {
        return Archive.read(
                CompanionFiles.inFolder(path),
                layer,
                true,
                warning -> {},
                (file, members) -> InputFile.read(file, Progress.SILENT, bytes -> {
                    FileKind kind = FileKind.of(bytes);
                    List<String> layers = kind == FileKind.GEOPACKAGE ? GeoPackageReader.layers(file) : members;
                    Selection keys = new Selection(
                            layer.or(() -> layers.stream().findFirst()),
                            Optional.empty(),
                            Optional.empty(),
                            Map.of(),
                            Feature.Form.POINT);
                    FileGuess guess =
                            switch (kind) {
                                case OSM_PBF, XML, GRAPHML -> ROADS;
                                case TABLE ->
                                    ofTable(file, Text.decode(bytes.readNBytes(1 << 18), warning -> {}), keys);
                                case JSON ->
                                    Optional.of(Json.parse(Text.decode(bytes.readAllBytes(), warning -> {})))
                                            .filter(json -> json.has("type"))
                                            .map(json -> ofLayer(file, GeoJsonReader.read(json)))
                                            .orElse(ROADS);
                                case SHAPEFILE, GEOPACKAGE ->
                                    ofLayer(
                                            kind == FileKind.GEOPACKAGE
                                                    ? file.resolveSibling(keys.layer()
                                                                    .orElse("")
                                                                    .replaceAll("\\W", "") + ".gpkg")
                                                    : file,
                                            Layer.read(file, kind, bytes, keys, warning -> {}));
                            };
                    return new FileGuess(guess.role, layers.size() > 1 ? layers : List.of(), guess.columns, guess.crs);
                }));
    }

    private static FileGuess ofTable(Path file, String head, Selection keys) throws IOException {
        String text = head.length() < 1 << 16 ? head : head.substring(0, head.lastIndexOf('\n') + 1);
        if (CompanionFiles.isGraph(file, text)) {
            return ROADS;
        }
        try {
            return ofLayer(
                    file,
                    Layer.read(
                            file, FileKind.TABLE, new ByteArrayInputStream(text.getBytes(UTF_8)), keys, warning -> {}),
                    true);
        } catch (InputException noPositions) {
            List<String> first = new TextTable(text, List.of())
                    .body().stream().findFirst().map(TextTable.Row::cells).orElse(List.of());
            String words = (file.getFileName() + " " + first).toLowerCase(Locale.ROOT);
            return new FileGuess(
                    words.matches("(?s).*(traffic|speed|seconds|minutes|week|\\d:00).*")
                            ? FileRole.TRAFFIC
                            : FileRole.POIS,
                    List.of(),
                    first,
                    "");
        }
    }

    private static FileGuess ofLayer(Path file, Layer layer) {
        return ofLayer(file, layer, false);
    }

    private static FileGuess ofLayer(Path file, Layer layer, boolean isTable) {
        Set<Feature.Form> forms = layer.features().stream().map(Feature::form).collect(Collectors.toSet());
        List<String> columns = layer.features().stream()
                .limit(100)
                .flatMap(feature -> feature.attributes().names().stream())
                .distinct()
                .toList();
        String name = String.valueOf(file.getFileName());
        FileRole role = forms.contains(Feature.Form.LINE)
                ? FileRole.ROADS
                : forms.contains(Feature.Form.AREA) || columns.contains("radius")
                        ? FileRole.ZONES
                        : isTable && layer.isOrderUnknown() && columns.size() > 20
                                ? FileRole.TRAFFIC
                                : name.matches("(?i).*(incident|crime|crash|accident|collision).*")
                                                || columns.stream()
                                                        .anyMatch(column -> column.matches(
                                                                "(incident|crash)?(date|datetime|month)"))
                                        ? FileRole.INCIDENTS
                                        : FileRole.POIS;
        try {
            return new FileGuess(
                    role,
                    List.of(),
                    columns,
                    layer.declared().get().map(Crs::name).orElse(""));
        } catch (InputException unknownSystem) {
            return new FileGuess(role, List.of(), columns, "");
        }
    }
}
