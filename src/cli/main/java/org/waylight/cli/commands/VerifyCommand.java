package org.waylight.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.InputException;
import org.waylight.engine.verify.Verifier;
import org.waylight.formats.project.Project;
import org.waylight.formats.request.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Runs the {@link Verifier} on one algorithm, and can save the case that it fails. */
@Command(
        name = "verify",
        description = "Hold an algorithm against its question's reference on random queries.",
        sortOptions = false)
final class VerifyCommand implements Subcommand {
    private final Console console;

    @Mixin
    private AlgorithmArguments algorithm = new AlgorithmArguments();

    @Option(names = "--rounds", paramLabel = "N", description = "How many queries (default 1000).")
    private int rounds = Verifier.USUAL_ROUNDS;

    @Option(names = "--seed", paramLabel = "N", description = "The seed (default 1).")
    private int seed = 1;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Write the smallest failing case as a .waylight project.")
    private List<Path> saved = new ArrayList<>();

    VerifyCommand(Console console) {
        this.console = console;
    }

    @Override
    public void complete(CommandSpec command) {
        PluginFlag.addTo(command);
    }

    @Override
    public Integer call() {
        if (rounds < 1) {
            throw new InputException("--rounds must be from 1 up");
        }

        Verifier verifier = new Verifier(algorithm.find());
        Optional<Verifier.Failure> failure = verifier.run(rounds, seed);
        console.out().println(verifier.verdict(failure, rounds));
        failure.ifPresent(found -> saved.forEach(file -> {
            Project.write(found.map(), Optional.of(Snapshot.of(found.query(), found.map())), file);
            console.out().println("Wrote " + file);
        }));
        return failure.isPresent() ? FAILURE : SUCCESS;
    }
}
