package org.waylight.formats.project;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.waylight.engine.map.EditLog;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.FileOptions;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.options.Join;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.options.RoadOptions;
import org.waylight.formats.options.TrafficOptions;
import org.waylight.formats.request.OpenKeys;
import org.waylight.formats.source.Origin;
import org.waylight.formats.source.RoadSource;

/** Reads and writes the key "source" of a project. Neither touches the source's own file. */
final class OriginKeys {
    private OriginKeys() {}

    /** @param folder the project's, from which paths are counted */
    static Origin read(Fields keys, Path folder) {
        boolean isBundled = keys.has("bundled");
        ObjectNode name = Json.object().put("open", keys.text(isBundled ? "bundled" : "file"));
        OpenOptions options = keys.has("options")
                ? keys.object("options", given -> OpenKeys.read(given.overriddenBy(new Fields(name))))
                : OpenKeys.read(new Fields(name));
        RoadSource source = RoadSource.of(options, isBundled, keys.has("mode"), keys.text("checksum", ""))
                .withPaths(path -> folder.resolve(path).normalize());
        return new Origin(
                new Object(),
                source,
                keys.optional("digests", key -> keys.object(key, OriginKeys::digests))
                        .orElse(Map.of()),
                keys.optional("edits", key -> keys.object(key, EditLogKeys::read))
                        .orElse(EditLog.EMPTY),
                keys.optionalChoice("walkModel", Scoring.Model.class),
                Optional.empty(),
                Optional.of(folder));
    }

    static ObjectNode write(Origin origin, TravelMode mode, Path folder) {
        RoadSource source = origin.source().withPaths(path -> relative(path, folder));
        ObjectNode keys = Json.object();
        keys.put(source.isBundled() ? "bundled" : "file", portable(source.name()));
        ObjectNode options = optionsOf(source.options());
        if (!options.isEmpty()) {
            keys.set("options", options);
        }
        if (source.hasModes()) {
            keys.put("mode", Words.of(mode));
            if (!source.isBundled()) {
                keys.put("checksum", source.checksum());
            }
            ObjectNode digests = keys.putObject("digests");
            new TreeMap<>(origin.allDigests()).forEach((each, digest) -> digests.put(Words.of(each), digest));
            origin.walkModel().ifPresent(model -> keys.put("walkModel", Words.of(model)));
            if (!origin.edits().equals(EditLog.EMPTY)) {
                keys.set("edits", EditLogKeys.write(origin.edits()));
            }
        }
        return keys;
    }

    private static Map<TravelMode, String> digests(Fields byMode) {
        return byMode.keys().stream()
                .collect(toMap(word -> Words.parse("a mode", word, TravelMode.class), byMode::text));
    }

    /** The keys of an {@code open} request that would read the source again, less its name and the mode. */
    private static ObjectNode optionsOf(OpenOptions options) {
        ObjectNode keys = Json.object();
        putFileOptions(options.source().file(), FileRole.ROADS, keys);
        RoadOptions roads = options.source().roads();
        if (roads.join() != Join.AUTO) {
            keys.put("join", Words.of(roads.join()));
        }
        roads.unitMetres().ifPresent(metres -> keys.set("unit", Json.number(metres)));
        roads.safetyAttribute().ifPresent(name -> keys.put("safety", name));
        roads.nodes().ifPresent(file -> keys.put("nodes", portable(file.toString())));
        roads.areaTags().ifPresent(tags -> tags.forEach(keys.putArray("areas")::add));
        new TreeMap<>(roads.streets().oneWayCodes())
                .forEach((code, way) -> keys.withObjectProperty("onewayCodes").put(code, Words.of(way)));
        roads.streets().speedUnit().ifPresent(unit -> keys.put("speedUnit", Words.of(unit)));
        options.layers().scoring().levels().ifPresent(levels -> keys.put("levels", levels));
        TrafficOptions traffic = options.layers().traffic();
        putFileOptions(traffic.options(), FileRole.TRAFFIC, keys);
        traffic.unit().ifPresent(unit -> keys.put("trafficUnit", Words.of(unit)));
        return keys;
    }

    private static void putFileOptions(FileOptions file, FileRole role, ObjectNode keys) {
        file.layer().ifPresent(layer -> keys.put(OpenKeys.key(role, "layer"), layer));
        file.crs().ifPresent(crs -> keys.put(OpenKeys.key(role, "crs"), crs));
        file.filter().ifPresent(filter -> keys.put(OpenKeys.key(role, "filter"), filter));
        new TreeMap<>(file.columns()).forEach((column, name) -> keys.withObjectProperty(OpenKeys.key(role, "columns"))
                .put(Words.of(column), name));
        file.times().zone().ifPresent(zone -> keys.put("timezone", zone.getId()));
        file.times().order().ifPresent(order -> keys.put("dateOrder", Words.of(order)));
    }

    /** No relative path leads to another drive, so a file there keeps its absolute one. */
    private static Path relative(Path file, Path folder) {
        return Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file;
    }

    /** Every system reads a path with forward slashes. */
    private static String portable(String path) {
        return path.replace(File.separatorChar, '/');
    }
}
