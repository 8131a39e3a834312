package org.waylight.formats;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.Zone;
import org.waylight.engine.scoring.Scorer;
import org.waylight.engine.zones.SyntheticZones;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.Selection;
import org.waylight.formats.graphml.GraphMlReader;
import org.waylight.formats.graphs.CompanionFiles;
import org.waylight.formats.graphs.GraphImport;
import org.waylight.formats.graphs.RawGraph;
import org.waylight.formats.io.Archive;
import org.waylight.formats.io.FileKind;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.Text;
import org.waylight.formats.layers.PointLayer;
import org.waylight.formats.layers.ZoneLayer;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.options.Join;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.options.RoadOptions;
import org.waylight.formats.osm.OsmAreas;
import org.waylight.formats.osm.OsmData;
import org.waylight.formats.plain.PlainMapReader;
import org.waylight.formats.project.Project;
import org.waylight.formats.roads.LineImport;
import org.waylight.formats.roads.WayCutter;
import org.waylight.formats.zones.OpenGroundGenerator;

/** Reads the file or bundled map that the key {@code open} names: the roads, and the POIs that come with them. */
final class RoadSource {
    private static final String SAFETY_ATTRIBUTE = "safety";

    private final OpenOptions options;
    private final RoadOptions given;
    private final String name;
    private final Optional<TravelMode> mode;
    private final Optional<Crs> crs;
    private final Join join;
    private final Selection keys;
    private final Optional<String> safetyAttribute;
    private final boolean wantsPois;
    private final Scoring scoring;
    private final Progress progress;
    private final List<String> warnings = new ArrayList<>();
    private boolean tookUnit;

    RoadSource(OpenOptions options, Progress progress) {
        this.options = options;
        this.progress = progress;
        given = options.source().roads();
        name = options.source().name();
        mode = given.mode();
        keys = Selection.of(options.source().file(), FileRole.ROADS);
        crs = keys.crs();
        join = given.join();
        safetyAttribute = given.safetyAttribute();
        wantsPois = options.layers().pois().isEmpty();
        scoring = options.layers().scoring().applyTo(Scoring.DEFAULT);
    }

    OpenedMap read() {
        OpenedMap opened = readRoads();
        if (given.unitMetres().isPresent() && !tookUnit) {
            throw new InputException("\"unit\" is for files that list edges with lengths, and for lines on a plane; "
                    + name + " takes its lengths from its coordinates, or is in metres");
        }
        return opened.mode()
                .or(() -> mode)
                .map(chosen -> opened.with(opened.map().withMode(chosen)))
                .orElse(opened);
    }

    private OpenedMap table(Path file, byte[] bytes, String title) throws IOException {
        Optional<Path> nodes = given.nodes();
        String text = Text.decode(bytes, warnings::add);
        Optional<RawGraph> graph = CompanionFiles.read(
                file,
                CompanionFiles.isGraph(file, text.substring(0, Math.min(text.length(), 9999))) ? keys.select(text) : text,
                nodes,
                mode.orElse(TravelMode.WALK),
                progress,
                warnings::add);
        if (graph.isEmpty() && !Pattern.compile("(?i)LINESTRING").matcher(text).find()) {
            throw new InputException("there are no roads in it: it is text or a table with no columns \"from\" and "
                    + "\"to\", and no lines; " + LineImport.POINTS_ADVICE);
        }
        return graph.isPresent()
                ? graph(file, graph.get(), title)
                : lines(
                        Layer.read(file, FileKind.TABLE, new ByteArrayInputStream(bytes), keys, warning -> {}),
                        title,
                        "");
    }

    private OpenedMap graph(Path file, RawGraph graph, String title) {
        tookUnit = true;
        progress.update("Building roads", Progress.UNKNOWN);
        GraphImport roads = new GraphImport(graph, crs, warnings::add);
        RoadMap map = Scorer.score(RoadMap.of(roads.build(given.unitMetres())), scoring);
        Optional<Path> traffic = CompanionFiles.trafficBeside(file)
                .filter(found -> options.layers().traffic().file().isEmpty());
        traffic.ifPresent(found -> warnings.add("Took the travel times from " + found.getFileName() + " beside it."));
        String folder = Objects.toString(
                requireNonNull(CompanionFiles.inFolder(InputFile.pathOf(name))
                                .toAbsolutePath()
                                .normalize()
                                .getParent())
                        .getFileName(),
                title);
        return new OpenedMap(
                traffic.map(found -> MapOpener.withTraffic(
                                map, found, options.layers().traffic(), progress, warnings))
                        .orElse(map)
                        .withTitle(title.matches("(?i)edges?|links?|arcs?") ? folder : title, ""),
                roads.crs(),
                Optional.of(mode.orElse(TravelMode.WALK)).filter(any -> graph.hasModes()),
                warnings);
    }

    private OpenedMap readRoads() {
        Path file = InputFile.pathOf(name);
        Optional<BundledMap> bundled = BundledMap.named(name).filter(map -> !Files.isRegularFile(file));
        if (bundled.equals(Optional.of(BundledMap.OPEN_GROUND))) {
            return new OpenedMap(
                    options.source()
                            .generator()
                            .orElse(new OpenGroundGenerator(SyntheticZones.USUAL))
                            .generate(),
                    Crs.PLANE,
                    Optional.empty(),
                    warnings);
        }
        if (bundled.isPresent()) {
            progress.update("Reading " + bundled.get().title(), Progress.UNKNOWN);
            TravelMode chosen = mode.orElse(TravelMode.WALK);
            return plain(bundled.get().read(chosen), name, Optional.of(chosen).filter(any -> bundled.get()
                    .hasModes()));
        }
        return readFile(CompanionFiles.inFolder(file));
    }

    private OpenedMap readFile(Path file) {
        if (name.matches("\\w*") && !Files.isRegularFile(file)) {
            throw new InputException("\"" + name + "\" is neither a file nor a bundled map ("
                    + Arrays.stream(BundledMap.values()).map(BundledMap::id).collect(joining(", ")) + ")");
        }
        String title = String.valueOf(file.getFileName())
                .replaceFirst(
                        "(?i)(\\.(osm|wmap|pbf|xml|gz|bz2|zip|gpkg|graphml|xlsx|waylight|"
                                + "shp|(geo)?json|gr|co|cnode|cedge|csv|tsv|txt))+$",
                        "");
        return Archive.read(
                file,
                keys.layer(),
                false,
                warnings::add,
                (member, layers) -> InputFile.read(member, progress, bytes -> {
                    FileKind kind = FileKind.of(bytes);
                    if (keys.layer().isPresent() && kind != FileKind.GEOPACKAGE && member.equals(file)) {
                        warnings.add("This kind of file has no layers, so all of it was read.");
                    }
                    return switch (kind) {
                        case OSM_PBF, XML -> osm(OsmData.read(kind, bytes, areaTags()), title);
                        case SHAPEFILE, GEOPACKAGE ->
                            lines(Layer.read(member, kind, bytes, keys, warnings::add), title, "");
                        case GRAPHML -> graph(member, GraphMlReader.read(bytes), title);
                        case JSON -> json(Json.parse(Text.decode(bytes.readAllBytes(), warnings::add)), title);
                        case TABLE -> table(member, bytes.readAllBytes(), title);
                    };
                }));
    }

    private List<String> areaTags() {
        return given.areaTags().orElse(OsmAreas.PARKS);
    }

    private OpenedMap json(JsonNode json, String title) {
        if (Project.isProject(json)) {
            OpenedMap opened = plain(Project.mapOf(json), title, Optional.empty());
            return new OpenedMap(
                    opened.map(),
                    opened.crs(),
                    opened.mode(),
                    warnings,
                    Project.snapshotOf(json, opened.parts(), opened.map().network()));
        }
        if (OsmData.isOverpass(json)) {
            return osm(OsmData.read(json, areaTags()), title);
        }
        if (PlainMapReader.isPlainMap(json)) {
            return plain(json, title, Optional.empty());
        }
        String credit = json.path("copyright").asText().toLowerCase(Locale.ROOT).contains("openstreetmap")
                ? OsmData.CREDIT
                : "";
        return lines(Layers.ofJson(json, keys), title, credit);
    }

    private OpenedMap plain(JsonNode json, String title, Optional<TravelMode> madeFor) {
        if (mode.isPresent() && madeFor.isEmpty()) {
            warnings.add("This map has no access tags, so the mode changes only the modelled travel times.");
        }
        if (safetyAttribute
                .filter(attribute -> !attribute.equals(SAFETY_ATTRIBUTE))
                .isPresent()) {
            throw new InputException("a plain map keeps its levels under \"safety\" and has no other attributes");
        }
        PlainMapReader reader = new PlainMapReader(json, crs);
        return new OpenedMap(reader.read(title, warnings::add), reader.crs(), madeFor, warnings);
    }

    private OpenedMap osm(OsmData data, String title) {
        progress.update("Building roads", Progress.UNKNOWN);
        TravelMode chosen = mode.orElse(TravelMode.WALK);
        RoadMap map = finish(
                data.filtered(keys.filter()).roads(chosen, safetyAttribute.orElse(SAFETY_ATTRIBUTE), warnings::add),
                data.places(),
                Crs.DEGREES);
        List<Zone> zones = new ZoneLayer(map.network().projection(), Crs.DEGREES, OptionalDouble.empty())
                .read(data.areas(), warnings::add);
        if (zones.isEmpty() && !given.areaTags().orElse(List.of()).isEmpty()) {
            warnings.add("No whole area has the tag "
                    + String.join(" or ", given.areaTags().orElse(List.of())) + ", so there are no zones.");
        }
        return new OpenedMap(
                map.withZones(zones).withTitle(title, OsmData.CREDIT), Crs.DEGREES, Optional.of(chosen), warnings);
    }

    private OpenedMap lines(Layer layer, String title, String credit) {
        progress.update("Building roads", Progress.UNKNOWN);
        tookUnit = given.unitMetres().isPresent()
                && crs.filter(named -> !named.onEarth()).isPresent();
        Crs system = crs.map(named -> tookUnit ? Crs.planeIn(given.unitMetres().orElseThrow()) : named)
                .or(layer.declared())
                .orElseGet(() -> {
                    if (!layer.looksLikeDegrees()) {
                        throw new InputException(
                                "its coordinates are not degrees and it does not say what they are; " + Crs.ADVICE);
                    }
                    warnings.add("The file names no coordinate system, and was read as longitude and latitude.");
                    return Crs.DEGREES;
                });
        LineImport lines = new LineImport(layer, system, mode.orElse(null), warnings::add);
        List<Feature> points = layer.features().stream()
                .filter(feature -> feature.form() == Feature.Form.POINT)
                .toList();
        RoadMap map =
                finish(lines.build(join, safetyAttribute.orElse(SAFETY_ATTRIBUTE), warnings::add), points, system);
        return new OpenedMap(
                map.withTitle(title, credit),
                system,
                Optional.of(mode.orElse(TravelMode.WALK)).filter(any -> lines.isTagged()),
                warnings);
    }

    private RoadMap finish(WayCutter.Roads roads, List<Feature> places, Crs system) {
        RoadMap map = RoadMap.of(roads.network());
        if (wantsPois) {
            progress.update("Placing POIs", Progress.UNKNOWN);
            map = map.withPois(new PointLayer(map.network(), places, system, warnings::add).pois());
        }
        double[] values = roads.values().stream().mapToDouble(value -> value).toArray();
        long missing =
                Arrays.stream(values).filter(value -> !Double.isFinite(value)).count();
        if (missing == values.length) {
            if (safetyAttribute.isPresent()) {
                throw new InputException("no road has a number in the attribute \"" + safetyAttribute.get() + "\"");
            }
            return Scorer.score(map, scoring);
        }
        if (missing > 0) {
            warnings.add("Counted " + Units.count(missing, "road") + " with no safety value among the least safe.");
        }
        return Scorer.fromValues(map, values, scoring);
    }
}
