package org.waylight.cli.commands;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.waylight.cli.experiment.ExperimentSetup;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.search.Parameter;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "experiment",
        description = "Rerun a paper's study on a map, and write its tables as CSV and its charts as PNG.",
        abbreviateSynopsis = true,
        footer = "%nExample:%n  waylight experiment gothenburg safest-nearby --out results")
public final class ExperimentCommand implements Runnable {
    private static final Parameter.Amount QUERIES = new Parameter.Amount("--queries", "", "", "", 1, 100_000, 0, 100.0);
    private static final Parameter.Amount BUDGET =
            new Parameter.Amount("--budget", "", "", "s", 0.001, 86_400, 0, 30.0);

    private final Console console;

    @Mixin
    private MapFlags options = new MapFlags();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "STUDY",
            description = "The question whose paper it is (default safest-nearby).")
    private String study = SafestNearby.QUESTION.id();

    @Option(names = "--out", paramLabel = "FOLDER", description = "Where to write (default experiment-STUDY).")
    private String out = "";

    @Option(names = "--queries", paramLabel = "N", description = "Random starts for each setting (default 100).")
    private String queries = QUERIES.preset().toString();

    @Option(
            names = "--budget",
            paramLabel = "SECONDS",
            description = "The most for one algorithm at one setting (default 30).")
    private String budget = BUDGET.preset().toString();

    public ExperimentCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        Consumer<ExperimentSetup> chosen = ExperimentSetup.study(study);
        int count = QUERIES.parse(queries).intValue();
        Duration allowed = Duration.ofMillis(Math.round(1000 * BUDGET.parse(budget)));
        RoadMap map = options.open(console).map().map();
        Path folder = InputFile.pathOf(out.isEmpty() ? "experiment-" + study : out);
        OutputFile.makeFolder(folder);
        chosen.accept(new ExperimentSetup(map, folder, count, allowed, options.seed(), console.out()::println));
        console.out().println("Wrote the tables and charts to " + folder);
    }
}
