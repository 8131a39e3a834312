package org.waylight.cli.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.waylight.cli.experiment.Experiment;
import org.waylight.cli.experiment.ExperimentSetup;
import org.waylight.cli.parts.QuestionCli;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Question;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the {@link Experiment} that a question brings. */
@Command(
        name = "experiment",
        description = "Rerun a paper's experiment on a map, and write its tables as CSV and its charts as PNG.",
        abbreviateSynopsis = true)
final class ExperimentCommand implements Subcommand {
    private static final Parameter.Amount QUERIES = new Parameter.Amount("--queries", "", "", "", 1, 100_000, 0, 100.0);
    private static final Parameter.Amount BUDGET =
            new Parameter.Amount("--budget", "", "", "s", 0.001, 86_400, 0, 30.0);

    private final Console console;

    @Mixin
    private MapFlags mapFlags = new MapFlags();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "QUESTION",
            description = "The question whose paper it is (default ${DEFAULT-VALUE}).")
    private String question = experiments().keySet().iterator().next();

    @Option(names = "--out", paramLabel = "FOLDER", description = "Where to write (default experiment-QUESTION).")
    private String out = "";

    @Option(names = "--queries", paramLabel = "N", description = "Random starts for each setting (default 100).")
    private String queries = QUERIES.preset().toString();

    @Option(
            names = "--budget",
            paramLabel = "SECONDS",
            description = "The most for one algorithm at one setting (default 30).")
    private String budget = BUDGET.preset().toString();

    ExperimentCommand(Console console) {
        this.console = console;
    }

    @Override
    public void complete(CommandSpec command) {
        PluginFlag.addTo(command);
        command.usageMessage()
                .footer(
                        "%nQuestions with an experiment:%n  "
                                + String.join(", ", experiments().keySet()),
                        "%nExample:%n  waylight experiment gothenburg " + question + " --out results");
    }

    @Override
    public Integer call() {
        Experiment chosen = experiments().get(question);
        if (chosen == null) {
            throw new InputException("the experiment must be one of "
                    + String.join(", ", experiments().keySet()) + ", not \"" + question + "\"");
        }
        int count = QUERIES.parse(queries).intValue();
        Duration allowed = Duration.ofMillis(Math.round(1000 * BUDGET.parse(budget)));
        RoadMap map = mapFlags.open(console).opened().map();
        Path folder = InputFile.pathOf(out.isEmpty() ? "experiment-" + question : out);
        OutputFile.makeFolder(folder);
        chosen.run(new ExperimentSetup(map, folder, count, allowed, mapFlags.seed(), console.out()::println));
        console.out().println("Wrote the tables and charts to " + folder);
        return SUCCESS;
    }

    /** By the id of their question, in the order of the catalog. */
    private static Map<String, Experiment> experiments() {
        Map<String, Experiment> experiments = new LinkedHashMap<>();
        for (Question question : Catalog.questions()) {
            QuestionCli.of(question)
                    .experiment(question)
                    .ifPresent(experiment -> experiments.put(question.id(), experiment));
        }
        return experiments;
    }
}
