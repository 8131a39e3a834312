package org.waylight.cli.commands;

import org.waylight.formats.FileTypes;
import org.waylight.formats.io.FileType;
import org.waylight.formats.io.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

/** Opens a map with its layers, and writes it in another format. */
@Command(
        name = "export",
        description = "Save a map with its layers, or its roads with their levels.",
        abbreviateSynopsis = true)
final class ExportCommand implements Subcommand {
    private final Console console;

    @Mixin
    private MapFlags mapFlags = new MapFlags();

    @Parameters(index = "1", paramLabel = "FILE", description = "Where to write. Its extension chooses the format.")
    private String file = "";

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public void complete(CommandSpec command) {
        command.usageMessage()
                .footer("%nA map is saved as " + FileType.inWords(FileTypes.forMaps()) + ", and its roads as "
                        + FileType.inWords(FileTypes.forRoads()) + ".");
    }

    @Override
    public Integer call() {
        mapFlags.open(console).handle(Json.object().put("export", file));
        console.out().println("Wrote " + file);
        return SUCCESS;
    }
}
