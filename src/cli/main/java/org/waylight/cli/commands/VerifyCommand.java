package org.waylight.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.InputException;
import org.waylight.engine.verify.Verifier;
import org.waylight.formats.plugins.Plugins;
import org.waylight.formats.project.Project;
import org.waylight.formats.request.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Hold an algorithm against its question's reference on random queries.",
        sortOptions = false)
public final class VerifyCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "QUESTION")
    private String question = "";

    @Parameters(index = "1", paramLabel = "ALGORITHM")
    private String algorithm = "";

    @Option(names = "--plugin", paramLabel = "JAR", description = "Load this plug-in first.")
    private List<Path> plugins = new ArrayList<>();

    @Option(names = "--rounds", paramLabel = "N", description = "How many queries (default 1000).")
    private int rounds = Verifier.USUAL_ROUNDS;

    @Option(names = "--seed", paramLabel = "N", description = "The seed (default 1).")
    private int seed = 1;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Write the smallest failing case as a .waylight project.")
    private List<Path> saved = new ArrayList<>();

    public VerifyCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (rounds < 1) {
            throw new InputException("--rounds must be from 1 up");
        }
        plugins.forEach(Plugins::load);
        Verifier verifier = new Verifier(Catalog.algorithm(question, algorithm));
        Optional<Verifier.Failure> failure = verifier.run(rounds, seed);
        console.out().println(verifier.verdict(failure, rounds));
        failure.ifPresent(found -> saved.forEach(
                file -> Project.write(found.map(), Optional.of(Snapshot.of(found.query(), found.map())), file)));
        return failure.isPresent() ? 1 : 0;
    }
}
