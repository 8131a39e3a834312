package org.waylight.cli.commands;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.waylight.cli.batch.Session;
import org.waylight.cli.parts.AlignedTable;
import org.waylight.cli.parts.QuestionCli;
import org.waylight.cli.parts.ReplyPrinter;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;
import org.waylight.formats.io.Json;
import org.waylight.formats.request.QueryKeys;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Turns its flags into an {@code open} and a {@code query} request, and prints the reply. */
@Command(name = "query", abbreviateSynopsis = true)
final class QueryCommand implements Subcommand {
    private final Console console;
    private final FlagSet flags = new FlagSet();

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private MapFlags mapFlags = new MapFlags();

    @Parameters(index = "1", paramLabel = "QUESTION", description = "One of the questions above.")
    private String questionId = "";

    @Option(names = "--json", description = "Print the reply of the batch protocol instead.")
    private boolean json;

    @Option(
            names = "--example",
            description =
                    "Choose whatever ends and values are not given, so that the answer makes the question's point.")
    private boolean example;

    QueryCommand(Console console) {
        this.console = console;
    }

    @Override
    public void complete(CommandSpec command) {
        PluginFlag.addTo(command);
        Set<String> taken = new HashSet<>(command.optionsMap().keySet());
        // These two are added when the command joins its parent.
        taken.addAll(List.of("--help", "--version"));
        flags.addTo(command, QueryFlags.all(taken));
        String questions =
                Catalog.questions().stream().map(QueryCommand::withAlgorithms).collect(joining("%n"));
        command.usageMessage()
                .description(
                        "Ask one question of a map, and print the answer as a table.",
                        "%nQuestions and their algorithms (with none named, the query decides):%n" + questions + "%n")
                .footer("%nExample:%n  waylight query gothenburg "
                        + Catalog.questions().get(0).id() + " --from 57.7003,11.9665");
    }

    @Override
    public Integer call() {
        QuestionCli part = QuestionCli.of(Catalog.question(questionId));
        Session session = mapFlags.open(console);

        ObjectNode request = Json.object().put("query", questionId);
        flags.putInto(request, session.opened().map().network().projection().onEarth());
        part.addSeed(request, mapFlags.seed());
        if (example) {
            (json ? console.err() : console.out()).println(fillInExample(session, request));
        }
        boolean isTable = request.has(QueryKeys.STARTS);
        ObjectNode reply = isTable ? withProgress(session, request) : session.handle(request);
        console.printWarnings(reply);
        if (json) {
            console.out().println(reply);
        } else if (isTable) {
            console.out()
                    .println("Wrote " + reply.path("table").asText() + ": "
                            + reply.path("description").asText());
        } else {
            RoadMap map = session.opened().map();
            (request.has("indexBuild") ? new ReplyPrinter(console.out(), map) : part.printer(console.out(), map))
                    .print(reply);
        }
        boolean checksHold = reply.path("checks").findValues("holds").stream().allMatch(JsonNode::asBoolean);
        return reply.path("complete").asBoolean() && checksHold ? SUCCESS : FAILURE;
    }

    private ObjectNode withProgress(Session session, ObjectNode request) {
        try (TerminalProgress progress = new TerminalProgress(console.err())) {
            return session.handle(request, progress);
        }
    }

    /** Completes a request, and returns a line that gives what was added as flags. */
    private String fillInExample(Session session, ObjectNode request) {
        List<String> chosen = new ExampleKeys(spec, session, Catalog.question(questionId), request).fillIn();
        return AlignedTable.withoutControls(
                "Example: " + (chosen.isEmpty() ? "nothing was left to choose" : String.join(" ", chosen)));
    }

    private static String withAlgorithms(Question question) {
        return "  " + question.id() + ": "
                + Catalog.algorithms(question).stream().map(Algorithm::id).collect(joining(", "));
    }
}
