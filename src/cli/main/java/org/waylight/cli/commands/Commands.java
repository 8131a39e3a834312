package org.waylight.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.ProductVersion;
import org.waylight.formats.plugins.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ScopeType;

/** Builds the command line from its subcommands, and runs it. A fault is reported in one line, with no stack trace. */
@Command(
        name = "waylight",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        description = {
            "Watch searches run on real road maps.",
            "",
            "With no command it opens the window; so does",
            "  waylight open MAP [--pois FILE] [--incidents FILE] [--scatter DENSITY] ...",
            ""
        })
public final class Commands {
    private final Console console;

    public Commands(Console console) {
        this.console = console;
    }

    /** Returns the exit status. */
    public int run(String... arguments) {
        try {
            CommandLine line = build();
            List<String> command = UnitsFlag.skip(List.of(arguments));
            CommandLine chosen =
                    command.isEmpty() ? null : line.getSubcommands().get(command.get(0));
            List<Path> jars = chosen != null && PluginFlag.isOfferedBy(chosen.getCommandSpec())
                    ? PluginFlag.jarsIn(List.of(arguments))
                    : List.of();
            jars.forEach(Plugins::load);
            return (jars.isEmpty() ? line : build()).execute(arguments);
        } catch (InputException | OutOfMemoryError fault) {
            return fail(fault);
        }
    }

    private CommandLine build() {
        CommandLine line = new CommandLine(this);
        String version = ProductVersion.get().orElse("(unpackaged)");
        line.getCommandSpec().version("Waylight " + version);
        UnitsFlag.addTo(line.getCommandSpec());
        List<Subcommand> subcommands = List.of(
                new QueryCommand(console),
                new InfoCommand(console),
                new BatchCommand(console),
                new PlayCommand(console),
                new PractiseCommand(console),
                new VerifyCommand(console),
                new DownloadCommand(console),
                new ExportCommand(console),
                new ExperimentCommand(console),
                new LicencesCommand(console));
        for (Subcommand subcommand : subcommands) {
            CommandSpec spec = CommandSpec.forAnnotatedObject(subcommand);
            UnitsFlag.addTo(spec);
            subcommand.complete(spec);
            line.addSubcommand(new CommandLine(spec));
        }
        return line.setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26)
                .setExecutionStrategy(UnitsFlag::execute)
                .setParameterExceptionHandler(this::refuseFlags)
                .setExecutionExceptionHandler((fault, command, parsed) -> fail(fault));
    }

    private int refuseFlags(CommandLine.ParameterException fault, String[] arguments) {
        console.err().println("waylight: " + fault.getMessage());
        console.err().println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return CommandLine.ExitCode.USAGE;
    }

    private int fail(Throwable fault) {
        console.err().println("waylight: " + Console.describe(fault));
        return Subcommand.FAILURE;
    }
}
