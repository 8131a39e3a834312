package org.waylight.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.online.Area;
import org.waylight.formats.online.Nominatim;
import org.waylight.formats.online.Overpass;
import org.waylight.formats.online.Town;
import org.waylight.formats.osm.OsmData;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** Saves a town or an area from an Overpass server as a file that opens as a map. */
@Command(
        name = "download",
        description = "Download a town or an area from OpenStreetMap.",
        footer = {
            "%nExamples:",
            "  waylight download \"Visby, Sweden\" visby.json",
            "  waylight download Cambridge --list",
            "  waylight download Cambridge --match 2 --across 3 cambridge.json",
            "  waylight download 57.69,11.95,57.71,11.98 centre.json"
        })
final class DownloadCommand implements Subcommand {
    private static final double LEAST_KM_ACROSS = 0.1;

    private final Console console;
    private CommandSpec command = CommandSpec.create();

    @Parameters(
            index = "0",
            paramLabel = "AREA",
            description = "The name of a town, a district or an address; or a point, LAT,LON; or "
                    + "SOUTH,WEST,NORTH,EAST in degrees, of at most " + Overpass.MOST_SQUARE_KM + " km².")
    private String place = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "Where to write the data, which opens as a map. Only --list needs none.")
    private @Nullable String file;

    @Option(names = "--list", description = "List the matches for the name with their sizes, and download nothing.")
    private boolean onlyLists;

    @Option(names = "--match", paramLabel = "N", description = "Take the Nth match, where the name has several.")
    private @Nullable Integer match;

    @Option(
            names = "--across",
            paramLabel = "KM",
            description = "Take a square of this side round the centre, at most " + Overpass.MOST_KM_ACROSS
                    + ". Without it a town is taken whole if it can be, and else as a square of 4 km.")
    private @Nullable Double kmAcross;

    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "An Overpass API (default " + Overpass.USUAL_ADDRESS + ").")
    private String server = Overpass.USUAL_ADDRESS;

    @Option(
            names = "--nominatim",
            paramLabel = "URL",
            description = "A Nominatim server, to look names up in (default " + Nominatim.USUAL_ADDRESS + ").")
    private String nominatim = Nominatim.USUAL_ADDRESS;

    DownloadCommand(Console console) {
        this.console = console;
    }

    @Override
    public void complete(CommandSpec spec) {
        command = spec;
        // A southern latitude begins with a dash, and would be taken for a flag.
        spec.parser().unmatchedOptionsArePositionalParams(true);
    }

    @Override
    public Integer call() {
        requireSoundFlags();
        Optional<Town> typed = Town.ofCoordinates(place);
        if (onlyLists) {
            list(typed.map(List::of).orElseGet(this::search), console.out());
            return SUCCESS;
        }
        Path target = InputFile.pathOf(
                Optional.ofNullable(file).orElseThrow(() -> badFlags("Missing required parameter: 'FILE'")));
        OutputFile.requireWritable(target);
        Area area = typed.flatMap(Town::extent)
                .filter(box -> kmAcross == null)
                .orElseGet(() -> areaOf(typed.orElseGet(() -> pick(search()))));
        try (TerminalProgress progress = new TerminalProgress(console.err())) {
            new Overpass(InstantSource.system()).download(server, area, target, progress);
        } catch (CancellationException stopped) {
            return FAILURE;
        }
        console.out().println("Wrote " + file + ". " + OsmData.CREDIT);
        return SUCCESS;
    }

    private void requireSoundFlags() {
        List<String> given = command.commandLine().getParseResult().originalArgs();
        for (String word : List.of(place, String.valueOf(file))) {
            if (word.matches("-[^\\d.].*") && !given.contains("--")) {
                throw badFlags("Unknown option: '" + word + "'");
            }
        }
        if (match != null && match < 1) {
            throw badFlags("--match counts from 1");
        }
        if (kmAcross != null && !(kmAcross >= LEAST_KM_ACROSS && kmAcross <= Overpass.MOST_KM_ACROSS)) {
            throw badFlags("--across must be from " + LEAST_KM_ACROSS + " to " + Overpass.MOST_KM_ACROSS + " km");
        }
    }

    private ParameterException badFlags(String message) {
        return new ParameterException(command.commandLine(), message);
    }

    private List<Town> search() {
        List<Town> matches = new Nominatim(HomeFolder.path().resolve(Nominatim.CACHE_FOLDER)).search(nominatim, place);
        if (matches.isEmpty()) {
            throw new InputException(Nominatim.nothingFound(place));
        }
        return matches;
    }

    /** It never guesses among several matches, since a script would go on with the wrong town. */
    private Town pick(List<Town> matches) {
        if (match == null ? matches.size() > 1 : match > matches.size()) {
            list(matches, console.err());
            throw new InputException(
                    match == null
                            ? "\"" + place + "\" has " + matches.size() + " matches; pick one, as with --match 1"
                            : "there is no match " + match + "; the last is " + matches.size());
        }
        return matches.get(match == null ? 0 : match - 1);
    }

    /** Also says which area was chosen, with the coordinates that would download the same again. */
    private Area areaOf(Town town) {
        boolean isWhole = kmAcross == null && town.isBestWhole();
        Area area = isWhole
                ? town.whole().orElseThrow()
                : Area.around(town.centre(), kmAcross == null ? Town.USUAL_KM_ACROSS : kmAcross);
        if (kmAcross == null && town.extent().isPresent() && town.whole().isEmpty()) {
            console.warn(town.name() + " is " + town.sizeInWords() + ", over the limit of " + Overpass.MOST_SQUARE_KM
                    + " km², so only its centre is taken; --across sets how much.");
        }
        console.out().println(town.fullName());
        console.out()
                .println((isWhole ? "All of it: " : "A square round its centre: ") + area.inWords() + " ("
                        + area.coordinates() + ")");
        return area;
    }

    private static void list(List<Town> matches, PrintWriter to) {
        int kindWidth =
                matches.stream().mapToInt(town -> town.kind().length()).max().orElse(0);
        for (int i = 0; i < matches.size(); i++) {
            Town town = matches.get(i);
            String kind = town.kind() + " ".repeat(kindWidth - town.kind().length());
            to.println(
                    String.format(Locale.ROOT, "%2d  %14s  %s  %s", i + 1, town.sizeInWords(), kind, town.fullName()));
        }
        to.println(Nominatim.CREDIT);
    }
}
