package org.waylight.cli.commands;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.waylight.cli.batch.Session;
import org.waylight.cli.parts.ReplyPrinter;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.Breakpoint;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Text;
import org.waylight.formats.plugins.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "query",
        description = "Ask one question of a map, and print the answer as a table.",
        abbreviateSynopsis = true,
        footer = "%nExample:%n  waylight query gothenburg safest-nearby --from 57.7003,11.9665 --k 3")
public final class QueryCommand implements Callable<Integer> {
    private final Console console;
    private final ObjectNode request = Json.object();
    private final Map<String, OptionSpec> parameterFlags = new LinkedHashMap<>();

    @Mixin
    private MapFlags options = new MapFlags();

    @Option(
            names = "--from",
            paramLabel = "PLACE",
            description = "The start: LAT,LON (X,Y on a plane), a vertex's id, or ROAD@OFFSET.")
    private String from = "";

    @Mixin
    private TripFlags trip = new TripFlags();

    @Option(names = "--to", paramLabel = "PLACE", description = "The end of a route, written like --from.")
    private String to = "";

    @Option(names = "--json", description = "Print the reply of the batch protocol instead.")
    private boolean json;

    private QueryCommand(Console console) {
        this.console = console;
    }

    /** The command, with a flag for each parameter of each algorithm. */
    public static CommandLine create(Console console) {
        QueryCommand command = new QueryCommand(console);
        CommandSpec spec = CommandSpec.forAnnotatedObject(command);
        List<String> offered = new ArrayList<>();
        for (Question question : Catalog.questions()) {
            offered.add("  " + question.id() + ": "
                    + Catalog.algorithms(question).stream().map(Algorithm::id).collect(joining(", ")));
            Catalog.algorithms(question).stream()
                    .map(Query::parametersOf)
                    .flatMap(List::stream)
                    .forEach(parameter ->
                            command.parameterFlags.computeIfAbsent(parameter.id(), id -> flagFor(parameter)));
        }
        command.parameterFlags.values().forEach(spec::addOption);
        spec.usageMessage()
                .description(
                        spec.usageMessage().description()[0],
                        "%nQuestions and their algorithms, the default first:%n" + String.join("%n", offered) + "%n");
        return new CommandLine(spec);
    }

    @Parameters(index = "1", paramLabel = "QUESTION", description = "One of the questions above.")
    void question(String id) {
        request.put("query", id);
    }

    @Option(names = "--algorithm", paramLabel = "ID", description = "One of the question's algorithms.")
    void algorithm(String id) {
        request.put("algorithm", id);
    }

    @Option(
            names = "--without",
            paramLabel = "RULE",
            split = ",",
            description = "Pruning rules to turn off, such as rule2.")
    void without(List<String> rules) {
        rules.forEach(request.putArray("without")::add);
    }

    @Option(names = "--day", description = "Also say which place is soonest reached at each time of the day.")
    void day(boolean wanted) {
        request.put("day", wanted);
    }

    @Option(names = "--isochrones", description = "Add bands of equal time to a saved picture and to the JSON.")
    void isochrones(boolean wanted) {
        request.put("isochrones", wanted);
    }

    @Option(names = "--alphas", description = "Also say at which alphas a route changes.")
    void alphas(boolean wanted) {
        request.put("alphas", wanted);
    }

    @Option(
            names = "--compare",
            description = "Also give the nearest places or the shortest route, to set beside the answer.")
    void compare(boolean wanted) {
        request.put("compare", wanted);
    }

    @Option(
            names = "--trade-offs",
            paramLabel = "POI",
            description = "Also list every best trade-off of length and safety on the way to a place.")
    void tradeOffs(String id) {
        request.put("tradeOffs", id);
    }

    @Option(
            names = "--max-snap",
            paramLabel = "METRES",
            description = "How far the start may be from a road (default 500).")
    void maxSnap(double metres) {
        request.put("maxSnap", metres);
    }

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Also write a picture, a film, features or the trace, by its extension; may be repeated.")
    void save(List<String> files) {
        files.forEach(request.putArray("save")::add);
    }

    @Option(
            names = "--size",
            paramLabel = "W,H",
            split = ",",
            description = "Of a saved picture or film, in pixels (default 1600,900).")
    void size(List<Integer> pixels) {
        pixels.forEach(request.putArray("size")::add);
    }

    @Option(
            names = "--steps",
            paramLabel = "FIRST,LAST",
            split = ",",
            description = "Of a saved film; a picture shows the last.")
    void steps(List<Integer> range) {
        range.forEach(request.putArray("steps")::add);
    }

    @Option(
            names = "--break",
            paramLabel = "CONDITION",
            description = "List the steps that meet it: " + Breakpoint.EXAMPLES + ".")
    void breakpoint(String condition) {
        request.put("break", condition);
    }

    @Option(names = "--why", paramLabel = "POI", description = "Say why a place is in the answer, or is not.")
    void why(String poi) {
        request.putObject("why").put("poi", poi);
    }

    @Option(names = "--against", paramLabel = "ID", description = "Say where another algorithm's run first differs.")
    void against(String algorithm) {
        request.putObject("against").put("algorithm", algorithm);
    }

    @Option(names = "--plugin", paramLabel = "JAR", description = "Load this plug-in first.")
    private List<Path> plugins = new ArrayList<>();

    @Option(names = "--theme", paramLabel = "THEME", description = "Of a saved picture: dark (default) or light.")
    void theme(String theme) {
        request.put("theme", theme);
    }

    @Override
    public Integer call() {
        parameterFlags.forEach((id, flag) -> flag.stringValues().forEach(value -> request.put(id, value)));
        plugins.forEach(Plugins::load);
        Session session = options.open(console);
        RoadMap map = session.map().map();
        trip.addTo(request, map.network().projection().onEarth(), options.seed());
        if (!from.isEmpty()) {
            request.set("from", place(from, map.network().projection().onEarth()));
        }
        if (!to.isEmpty()) {
            request.set("to", place(to, map.network().projection().onEarth()));
        }
        ObjectNode reply = session.handle(request);
        MapFlags.warn(reply, console);
        if (json) {
            console.out().println(reply);
        } else {
            new ReplyPrinter(
                            console.out(),
                            map,
                            Catalog.question(request.path("query").asText()))
                    .print(reply);
        }
        return reply.path("complete").asBoolean() ? 0 : 1;
    }

    static ObjectNode place(String from, boolean onEarth) {
        double[] pair =
                Arrays.stream(from.split(",", -1)).mapToDouble(Text::number).toArray();
        if (pair.length == 2 && Double.isFinite(pair[0] + pair[1])) {
            return Json.object().put(onEarth ? "lat" : "x", pair[0]).put(onEarth ? "lon" : "y", pair[1]);
        }
        int at = from.lastIndexOf('@');
        double offset = Text.number(from.substring(at + 1));
        return at > 0 && Double.isFinite(offset)
                ? Json.object().put("road", from.substring(0, at)).put("offset", offset)
                : Json.object().put("vertex", from);
    }

    private static OptionSpec flagFor(Parameter parameter) {
        String values = "";
        if (parameter instanceof Parameter.Amount amount) {
            values = amount.range() + " (default " + amount.format(amount.preset()) + ")";
        } else if (parameter instanceof Parameter.Choice choice) {
            values = choice.options().stream().map(Parameter.Choice.Option::id).collect(joining(", ")) + " (default "
                    + choice.preset() + ")";
        }
        return OptionSpec.builder("--" + parameter.id())
                .type(String.class)
                .paramLabel("VALUE")
                .description(parameter.label() + ": " + values + ".")
                .build();
    }
}
