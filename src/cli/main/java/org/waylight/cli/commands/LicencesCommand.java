package org.waylight.cli.commands;

import org.waylight.formats.notices.Notices;
import picocli.CommandLine.Command;

/** Prints what the window shows under Help ▸ About Waylight. */
@Command(
        name = "licences",
        aliases = "licenses",
        description = "Print the licences of Waylight and of its libraries and data.")
final class LicencesCommand implements Subcommand {
    private final Console console;

    LicencesCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Notices.text().lines().forEach(console.out()::println);
        return SUCCESS;
    }
}
