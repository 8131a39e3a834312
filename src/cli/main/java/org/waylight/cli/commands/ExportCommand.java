package org.waylight.cli.commands;

import org.waylight.formats.io.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Save a map with its layers, or its roads with their levels.",
        abbreviateSynopsis = true)
public final class ExportCommand implements Runnable {
    private final Console console;

    @Mixin
    private MapFlags options = new MapFlags();

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "A .waylight or .wmap.json, or for the roads .geojson, .gpkg or .csv.")
    private String file = "";

    public ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        options.open(console).handle(Json.object().put("export", file));
        console.out().println("Wrote " + file);
    }
}
