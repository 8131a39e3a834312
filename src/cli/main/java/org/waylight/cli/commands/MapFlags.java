package org.waylight.cli.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.waylight.cli.batch.Session;
import org.waylight.formats.io.Json;
import org.waylight.formats.request.OpenFlags;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The flags that choose a map and its layers. Each stands for the key of an {@code open} request. */
final class MapFlags {
    private final ObjectNode request = Json.object();
    private final Map<List<String>, OptionSpec> layerFlags = new LinkedHashMap<>();

    @Parameters(
            index = "0",
            paramLabel = "MAP",
            description = "A file of roads, or gothenburg, mesa, soho or open-ground.")
    void map(String name) {
        request.put("open", name);
    }

    @Option(names = "--mode", paramLabel = "MODE", description = "walk (default for OSM data), bike or car.")
    void mode(String mode) {
        request.put("mode", mode);
    }

    @Option(names = "--crs", paramLabel = "CRS", description = "The file's coordinate system: an EPSG code, or plane.")
    void crs(String crs) {
        request.put("crs", crs);
    }

    @Option(names = "--join", paramLabel = "RULE", description = "Where lines join: auto, shared or crossings.")
    void join(String rule) {
        request.put("join", rule);
    }

    @Option(names = "--pois", paramLabel = "FILE", description = "Places to find, instead of the map's own.")
    void pois(String file) {
        request.put("pois", file);
    }

    @Option(names = "--pois-crs", paramLabel = "CRS", description = "The coordinate system of --pois.")
    void poisCrs(String crs) {
        request.put("poisCrs", crs);
    }

    @Option(names = "--kinds", paramLabel = "KIND", split = ",", description = "Keep only places of these kinds.")
    void kinds(List<String> kinds) {
        kinds.forEach(request.putArray("kinds")::add);
    }

    @Option(names = "--scatter", paramLabel = "DENSITY", description = "Make up places, so many per junction (0 to 1).")
    void scatter(double density) {
        request.put("scatter", density);
    }

    @Option(names = "--seed", paramLabel = "N", description = "The seed for what is random (default 1).")
    void seed(int seed) {
        request.put("seed", seed);
    }

    @Option(names = "--incidents", paramLabel = "FILE", description = "Points to score the roads' safety from.")
    void incidents(String file) {
        request.put("incidents", file);
    }

    @Option(names = "--incidents-crs", paramLabel = "CRS", description = "The coordinate system of --incidents.")
    void incidentsCrs(String crs) {
        request.put("incidentsCrs", crs);
    }

    @Option(
            names = "--safety",
            paramLabel = "NAME",
            description = "The attribute with each road's safety; higher is safer.")
    void safety(String attribute) {
        request.put("safety", attribute);
    }

    @Option(names = "--levels", paramLabel = "N", description = "How many safety levels, 2 to 15 (default 10).")
    void levels(int levels) {
        request.put("levels", levels);
    }

    @Option(names = "--radius", paramLabel = "METRES", description = "How near an incident counts (default 100).")
    void radius(double metres) {
        request.put("radius", metres);
    }

    @Option(
            names = "--scaling",
            paramLabel = "HOW",
            description = "From counts to levels: quantile (default) or linear.")
    void scaling(String scaling) {
        request.put("scaling", scaling);
    }

    @Option(
            names = "--weight",
            paramLabel = "KIND=N",
            description = "How much a kind of incident counts (default 1); may be repeated.")
    void weights(Map<String, Double> weights) {
        weights.forEach(request.putObject("weights")::put);
    }

    @Option(
            names = "--first-day",
            paramLabel = "DATE",
            description = "Count no incident before this, as in 2024-03-31.")
    void firstDay(String date) {
        request.put("firstDay", date);
    }

    @Option(names = "--last-day", paramLabel = "DATE", description = "Count no incident after this.")
    void lastDay(String date) {
        request.put("lastDay", date);
    }

    @Option(
            names = "--hours",
            paramLabel = "WHEN",
            description = "Count incidents of all hours (default), of the day or of the night.")
    void hours(String hours) {
        request.put("hours", hours);
    }

    @Option(
            names = "--nodes",
            paramLabel = "FILE",
            description = "The vertices of an edge table, if they are not beside it.")
    void nodes(String file) {
        request.put("nodes", file);
    }

    @Option(names = "--unit", paramLabel = "METRES", description = "Metres in one unit of a graph file's lengths.")
    void unit(double metres) {
        request.put("unit", metres);
    }

    @Option(
            names = "--traffic",
            paramLabel = "FILE",
            description = "A table of speeds or travel times through the day.")
    void traffic(String file) {
        request.put("traffic", file);
    }

    @Option(
            names = "--traffic-unit",
            paramLabel = "UNIT",
            description = "Of the values in --traffic: seconds, minutes, kmh or mph.")
    void trafficUnit(String unit) {
        request.put("trafficUnit", unit);
    }

    @Option(
            names = "--zones",
            paramLabel = "FILE",
            description = "Polygons, or points with a radius, instead of the map's own zones.")
    void zones(String file) {
        request.put("zones", file);
    }

    @Option(names = "--zones-crs", paramLabel = "CRS", description = "The coordinate system of --zones.")
    void zonesCrs(String crs) {
        request.put("zonesCrs", crs);
    }

    @Option(
            names = "--around",
            paramLabel = "KIND",
            split = ",",
            description = "Make a zone round each place of these kinds.")
    void around(List<String> kinds) {
        kinds.forEach(request.putArray("around")::add);
    }

    @Option(
            names = "--zone-radius",
            paramLabel = "METRES",
            description = "Of the zones of --around (default 300), and of points that give none.")
    void zoneRadius(double metres) {
        request.put("zoneRadius", metres);
    }

    @Option(
            names = "--areas",
            paramLabel = "TAG",
            split = ",",
            description = "The OSM areas that are zones (default leisure=park,leisure=garden).")
    void areas(List<String> tags) {
        tags.forEach(request.putArray("areas")::add);
    }

    @Option(names = "--count", paramLabel = "N", description = "For open-ground: how many zones.")
    void count(int zones) {
        request.put("count", zones);
    }

    @Option(names = "--coverage", paramLabel = "SHARE", description = "For open-ground: the zones' area, from 0 to 1.")
    void coverage(double share) {
        request.put("coverage", share);
    }

    @Option(names = "--spread", paramLabel = "HOW", description = "For open-ground: uniform, gaussian or zipfian.")
    void spread(String spread) {
        request.put("spread", spread);
    }

    @Option(
            names = "--polygons",
            paramLabel = "SHARE",
            description = "For open-ground: the zones that are polygons, from 0 to 1.")
    void polygons(double share) {
        request.put("polygons", share);
    }

    @Option(
            names = "--layer",
            paramLabel = "NAME",
            description = "Of a GeoPackage, an archive or a spreadsheet. So too --pois-layer and the like.")
    void layer(String name) {
        request.put("layer", name);
    }

    @Option(
            names = "--filter",
            paramLabel = "CQL",
            description = "Read only the rows that pass. So too --pois-filter and the like.")
    void filter(String cql) {
        request.put("filter", cql);
    }

    /** Adds the flags that each further file has, such as --pois-layer and --zones-column. */
    @picocli.CommandLine.Spec(picocli.CommandLine.Spec.Target.MIXEE)
    void addFlagsTo(CommandSpec command) {
        for (String role : List.of("pois", "incidents", "zones", "traffic")) {
            for (String word : List.of("layer", "filter", "column")) {
                layerFlags.put(
                        List.of(role, word),
                        OptionSpec.builder("--" + role + "-" + word)
                                .type(String[].class)
                                .arity("1")
                                .hidden(true)
                                .build());
            }
        }
        layerFlags.values().forEach(command::addOption);
    }

    int seed() {
        return request.path("seed").asInt(1);
    }

    /** A session with the map open. Warnings go to standard error. */
    Session open(Console console) {
        layerFlags.forEach(
                (key, flag) -> flag.stringValues().forEach(value -> OpenFlags.put(request, flag.longestName(), value)));
        Session session = new Session(console.err());
        warn(session.handle(request), console);
        return session;
    }

    static void warn(JsonNode reply, Console console) {
        reply.path("warnings").forEach(warning -> console.err().println("warning: " + warning.asText()));
    }
}
