package org.waylight.cli.commands;

import java.time.InstantSource;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.online.Overpass;
import org.waylight.formats.osm.OsmData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Saves an area from an Overpass server as a file that opens as a map. */
@Command(
        name = "download",
        description = "Download the roads, places and parks of an area from OpenStreetMap.",
        footer = "%nExample:%n  waylight download 57.69,11.95,57.71,11.98 centre.json")
final class DownloadCommand implements Subcommand {
    private final Console console;

    @Parameters(index = "0", paramLabel = "AREA", description = "SOUTH,WEST,NORTH,EAST in degrees; at most 100 km².")
    private String area = "";

    @Parameters(index = "1", paramLabel = "FILE", description = "Where to write the data, which opens as a map.")
    private String file = "";

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "An Overpass API (default " + Overpass.USUAL_ADDRESS + ").")
    private String server = Overpass.USUAL_ADDRESS;

    DownloadCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        new Overpass(InstantSource.system()).download(server, Overpass.area(area), InputFile.pathOf(file));
        console.out().println("Wrote " + file + ". " + OsmData.CREDIT);
        return SUCCESS;
    }
}
