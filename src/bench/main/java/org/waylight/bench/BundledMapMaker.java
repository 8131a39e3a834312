package org.waylight.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.waylight.engine.map.Incident;
import org.waylight.engine.map.Incidents;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Shapes;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.Zone;
import org.waylight.formats.BundledMap;
import org.waylight.formats.MapOpener;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Feature;
import org.waylight.formats.geojson.GeoJsonReader;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.Words;
import org.waylight.formats.osm.OsmData;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.request.OpenFlags;
import org.waylight.formats.request.OpenKeys;

/** Makes the files in {@code maps/} with the product's own importer; see {@code maps/README.md}. */
public final class BundledMapMaker {
    private static final double STOP_SPAN_METRES = 120;
    private static final double STOP_ZONE_METRES = 60;

    private BundledMapMaker() {}

    /** Takes which maps to make, their source, and the folder to write to. The other maps are left as they are. */
    public static void main(String[] arguments) {
        switch (arguments.length == 3 ? arguments[0] : "") {
            case "helsinki" -> writeModes(BundledMap.HELSINKI, BundledMapMaker::helsinki, arguments);
            case "gothenburg" -> writeModes(BundledMap.GOTHENBURG, BundledMapMaker::gothenburg, arguments);
            case "pysal" -> writeMesaAndSoho(Path.of(arguments[1]), Path.of(arguments[2]));
            default -> {
                System.err.println("usage: BundledMapMaker helsinki|gothenburg|pysal SOURCE FOLDER");
                System.exit(2);
            }
        }
    }

    private static void writeModes(
            BundledMap.Stored as, BiFunction<Path, TravelMode, RoadMap> maker, String[] arguments) {
        for (TravelMode mode : TravelMode.values()) {
            PlainMapWriter.write(maker.apply(Path.of(arguments[1]), mode), Path.of(arguments[2], as.fileName(mode)));
        }
    }

    /** All that the importer makes of the file is kept. */
    private static RoadMap helsinki(Path source, TravelMode mode) {
        List<String> flags = List.of("--mode", Words.of(mode), "--model", mode == TravelMode.WALK ? "walk" : "class");
        return MapOpener.open(OpenFlags.parse(source.toString(), flags), Progress.SILENT)
                .map()
                .withTitle(BundledMap.HELSINKI.title(), OsmData.CREDIT);
    }

    private static void writeMesaAndSoho(Path examples, Path maps) {
        RoadMap mesa = open(
                examples.resolve("geodanet"), "streets", "schools", "crimes", request -> request.put("radius", 100));
        write(named(mesa, "School", "crime"), BundledMap.MESA, "GeoDaNet, from PySAL (BSD licence)", maps);
        RoadMap soho =
                open(examples.resolve("snow_maps"), "Soho_Network", "SohoWater", "SohoPeople", request -> request.put(
                                "radius", 20)
                        .put("join", "crossings"));
        write(
                named(soho, "Pump", "cholera death"),
                BundledMap.SOHO,
                "John Snow's cholera map, from PySAL (BSD licence)",
                maps);
    }

    private static RoadMap open(
            Path folder, String roads, String pois, String incidents, UnaryOperator<ObjectNode> options) {
        ObjectNode request = Json.object()
                .put("open", folder.resolve(roads + ".shp").toString())
                .put("levels", 5)
                .put("pois", folder.resolve(pois + ".shp").toString())
                .put("incidents", folder.resolve(incidents + ".shp").toString());
        return MapOpener.open(OpenKeys.read(new Fields(options.apply(request))), Progress.SILENT)
                .map();
    }

    private static RoadMap named(RoadMap map, String noun, String incidentKind) {
        String kind = noun.toLowerCase(Locale.ROOT);
        return map.withPois(map.pois()
                        .indices()
                        .mapToObj(poi -> new Poi(
                                kind + (poi + 1),
                                noun + " " + (poi + 1),
                                kind,
                                map.pois().get(poi).location()))
                        .toList())
                .withIncidents(new Incidents(map.incidents().all().stream()
                        .filter(incident -> incident.weight() > 0)
                        .map(incident -> new Incident(incident.point(), incidentKind, incident.weight(), null, null))
                        .toList()));
    }

    private static void write(RoadMap map, BundledMap.Stored as, String credit, Path maps) {
        PlainMapWriter.write(map.withTitle(as.title(), credit), maps.resolve(as.fileName(TravelMode.WALK)));
    }

    private static RoadMap gothenburg(Path source, TravelMode mode) {
        RoadMap map = MapOpener.open(
                        OpenFlags.parse(source.toString(), List.of("--mode", Words.of(mode), "--levels", "5")),
                        Progress.SILENT)
                .map();
        Network network = map.network();
        UnaryOperator<Point> toMap = degrees -> Crs.DEGREES.toMap(network.projection(), degrees);
        List<Feature> features = InputFile.read(
                        source,
                        Progress.SILENT,
                        bytes -> GeoJsonReader.read(Json.parse(new String(bytes.readAllBytes(), UTF_8))))
                .features();
        List<Poi> stops = new ArrayList<>();
        List<Zone> zones = new ArrayList<>();
        Map<String, Integer> stopsOnStreet = new HashMap<>();
        for (Point stop : grouped(features.stream()
                .filter(feature -> feature.attributes().get("highway").equals("platform"))
                .map(Feature::centre)
                .map(toMap)
                .toList())) {
            Snap.find(network, stop, Snap.DEFAULT_LIMIT_METRES).ifPresent(snap -> {
                String id = "stop" + (stops.size() + 1);
                Shapes.ClosestPoint street = network.shapes()
                        .nearest(stop, 5000, road -> !network.info(road).name().isEmpty());
                String name = network.info(requireNonNull(street).road()).name();
                int number = stopsOnStreet.merge(name, 1, Integer::sum);
                stops.add(new Poi(id, number == 1 ? name : name + " " + number, "transit_stop", snap.location()));
                zones.add(new Zone.Circle(id, stop, STOP_ZONE_METRES));
            });
        }
        for (Feature feature : features) {
            if (feature.form() == Feature.Form.AREA
                    && feature.attributes().get("highway").equals("pedestrian")) {
                Polygons.repaired(feature.parts().stream()
                                .map(ring -> ring.stream().map(toMap).toList())
                                .toList())
                        .forEach(rings -> zones.add(new Zone.Polygon(
                                "area" + (zones.size() + 1 - stops.size()), rings, OptionalDouble.empty())));
            }
        }
        return map.withPois(stops).withZones(zones).withTitle(BundledMap.GOTHENBURG.title(), OsmData.CREDIT);
    }

    /** Each platform joins the first group whose first platform is near enough; a stop is a group's mean. */
    private static List<Point> grouped(List<Point> platforms) {
        List<List<Point>> groups = new ArrayList<>();
        for (Point platform : platforms) {
            groups.stream()
                    .filter(group -> group.get(0).distanceTo(platform) <= STOP_SPAN_METRES)
                    .findFirst()
                    .ifPresentOrElse(
                            group -> group.add(platform), () -> groups.add(new ArrayList<>(List.of(platform))));
        }
        return groups.stream()
                .map(group -> new Point(
                        group.stream().mapToDouble(Point::x).sum() / group.size(),
                        group.stream().mapToDouble(Point::y).sum() / group.size()))
                .toList();
    }
}
