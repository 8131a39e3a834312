package org.waylight.formats.graphs;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Text;
import org.waylight.formats.spi.MapImport;

/** Finds the other files of a graph that is spread over several. Names match in any case, and with or without ".gz". */
public final class CompanionFiles {
    /** The groups are the text before the word for "edges", that word, and the text after it. */
    private static final Pattern EDGE_TABLE =
            Pattern.compile("(?i)(.*?)(edges?|links?|arcs?)(.*\\.(csv|tsv|txt)(\\.gz)?)");

    private static final List<String> NODE_WORDS = List.of("nodes", "node", "points", "vertices");
    private static final List<String> TRAFFIC_WORDS = List.of("traffic", "week", "times", "speeds");

    private CompanionFiles() {}

    /** Whether the name is that of a table of edges, such as "city_edges.csv". */
    public static boolean isNamedForEdges(Path file) {
        return EDGE_TABLE.matcher(nameOf(file)).matches();
    }

    /** The table of vertices for a table of edges: "city_nodes.csv" for "city_edges.csv". */
    public static Optional<Path> nodesOf(Path edges) {
        return withWordReplaced(edges, NODE_WORDS);
    }

    /** The table of traffic for a table of edges: "city_speeds.csv" for "city_edges.csv". */
    static Optional<Path> trafficOf(Path edges) {
        return withWordReplaced(edges, TRAFFIC_WORDS);
    }

    /** The file of the same name but for one extension. */
    public static Optional<Path> withExtension(Path file, String own, String other) {
        String name = nameOf(file).replaceFirst("(?i)" + Pattern.quote(own) + "(?=(\\.\\w+)*$)", other);
        // DIMACS's graphs of travel times, marked "-t", share the coordinates of its graphs of distances, "-d".
        return beside(file, List.of(name, name.replace("-t.", "-d.")));
    }

    /** The file of edges for a file that holds only vertices. It is an error if there is none. */
    public static Path edgesOf(Path vertices, String own, String other) {
        return withExtension(vertices, own, other)
                .orElseThrow(() -> new InputException(
                        "it holds only the vertices, and there is no " + other + " file with the edges beside it"));
    }

    /** Hands a companion's text to a reader, whose errors then name that file. */
    public static void read(Path file, MapImport job, Consumer<String> reader) {
        InputFile.read(file, job.progress(), bytes -> {
            reader.accept(Text.decode(bytes.readAllBytes(), job::warn));
            return file;
        });
    }

    private static Optional<Path> withWordReplaced(Path edges, List<String> words) {
        Matcher name = EDGE_TABLE.matcher(nameOf(edges));
        if (!name.matches()) {
            return Optional.empty();
        }
        return beside(
                edges,
                words.stream().map(word -> name.group(1) + word + name.group(3)).toList());
    }

    /** The first of these names that another file in the same folder has. */
    private static Optional<Path> beside(Path file, List<String> names) {
        List<Path> others = HomeFolder.list(requireNonNull(file.toAbsolutePath().getParent()), "");
        return names.stream()
                .map(CompanionFiles::normalised)
                .filter(name -> !name.equals(normalised(nameOf(file))))
                .flatMap(name -> others.stream()
                        .filter(other -> normalised(nameOf(other)).equals(name)))
                .findFirst()
                .map(found -> file.resolveSibling(nameOf(found)));
    }

    private static String normalised(String name) {
        return name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
