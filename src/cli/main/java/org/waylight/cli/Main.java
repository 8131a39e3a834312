package org.waylight.cli;

import java.util.Objects;
import org.waylight.cli.commands.BatchCommand;
import org.waylight.cli.commands.Console;
import org.waylight.cli.commands.DownloadCommand;
import org.waylight.cli.commands.ExperimentCommand;
import org.waylight.cli.commands.ExportCommand;
import org.waylight.cli.commands.InfoCommand;
import org.waylight.cli.commands.PlayCommand;
import org.waylight.cli.commands.QueryCommand;
import org.waylight.cli.commands.VerifyCommand;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.plugins.Plugins;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. The exit status is 0 for success, 1 for bad input or a search cut short, and 2 for bad flags. */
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
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        Console console = Console.system();
        Plugins.loadInstalled(HomeFolder.path(), warning -> console.err().println("warning: " + warning));
        System.exit(run(console, arguments));
    }

    static int run(Console console, String... arguments) {
        CommandLine commands = new CommandLine(new Main());
        commands.getCommandSpec()
                .version("Waylight "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        commands.addSubcommand(QueryCommand.create(console))
                .addSubcommand(new InfoCommand(console))
                .addSubcommand(new BatchCommand(console))
                .addSubcommand(new PlayCommand(console))
                .addSubcommand(new VerifyCommand(console))
                .addSubcommand(new DownloadCommand(console))
                .addSubcommand(new ExportCommand(console))
                .addSubcommand(new ExperimentCommand(console));
        commands.setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26);
        commands.setParameterExceptionHandler((fault, given) -> {
            console.err().println("waylight: " + fault.getMessage());
            console.err()
                    .println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return CommandLine.ExitCode.USAGE;
        });
        commands.setExecutionExceptionHandler((fault, command, parsed) -> fail(console, fault));
        try {
            return commands.execute(arguments);
        } catch (OutOfMemoryError fault) {
            return fail(console, fault);
        }
    }

    private static int fail(Console console, Throwable fault) {
        console.err().println("waylight: " + Console.describe(fault));
        return 1;
    }
}
