package org.waylight.formats.graphs;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.dimacs.DimacsReader;
import org.waylight.formats.features.TextTable;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.Text;

/** Finds the files that belong with the one that was opened, and reads them. */
public final class CompanionFiles {
    private static final Pattern EDGE_TABLE =
            Pattern.compile("(?i)(.*?)(edges?|links?|arcs?)(.*\\.(csv|tsv|txt)(\\.gz)?)");
    private static final List<String> NODE_WORDS = List.of("nodes", "node", "points", "vertices");
    private static final List<String> TRAFFIC_WORDS = List.of("traffic", "week", "times", "speeds");

    private CompanionFiles() {}

    /** The edge table in a folder; any other path as it is. */
    public static Path inFolder(Path path) {
        return Files.isDirectory(path)
                ? filesIn(path).stream()
                        .filter(file -> EDGE_TABLE.matcher(nameOf(file)).matches())
                        .findFirst()
                        .orElse(path)
                : path;
    }

    /** A table beside an edge table whose name says that it holds traffic. */
    public static Optional<Path> trafficBeside(Path edges) {
        return companion(edges, TRAFFIC_WORDS);
    }

    /**
     * Reads a graph; empty if the text is none.
     *
     * @param nodes the user's word on where the vertices are
     */
    public static Optional<RawGraph> read(
            Path file, String text, Optional<Path> nodes, TravelMode mode, Progress progress, Consumer<String> warn) {
        RawGraph graph = new RawGraph();
        BiConsumer<Path, Consumer<String>> other = (path, reader) -> InputFile.read(path, progress, bytes -> {
            reader.accept(Text.decode(bytes.readAllBytes(), warn));
            return graph;
        });
        String problem = DimacsReader.problemOf(text);
        if (problem.equals("sp")) {
            nodes.or(() -> renamed(file, "\\.gr", ".co"))
                    .ifPresent(path ->
                            other.accept(path, coordinates -> DimacsReader.readCoordinates(coordinates, graph)));
            DimacsReader.readArcs(text, graph);
        } else if (problem.equals("aux")) {
            DimacsReader.readCoordinates(text, graph);
            other.accept(required(renamed(file, "\\.co", ".gr"), ".gr"), arcs -> DimacsReader.readArcs(arcs, graph));
        } else if (nameOf(file).matches("(?i).*\\.cnode.*")) {
            NodeEdgeTables.readNodes(text, true, graph, warn);
            other.accept(
                    required(renamed(file, "\\.cnode", ".cedge"), ".cedge"),
                    edges -> NodeEdgeTables.readEdges(new TextTable(edges, NodeEdgeTables.FROM), true, mode, graph, warn));
        } else {
            boolean isUtah = nameOf(file).matches("(?i).*\\.cedge.*");
            TextTable edges = new TextTable(text, NodeEdgeTables.FROM);
            boolean onlyShapes = edges.column(NodeEdgeTables.SHAPE) >= 0
                    && nodes.or(() -> companion(file, NODE_WORDS)).isEmpty();
            if (onlyShapes || !(isEdgeTable(file, edges) || (edges.header().isEmpty() && nodes.isPresent()))) {
                return Optional.empty();
            }
            nodes.or(() -> isUtah ? renamed(file, "\\.cedge", ".cnode") : companion(file, NODE_WORDS))
                    .ifPresent(path ->
                            other.accept(path, vertices -> NodeEdgeTables.readNodes(vertices, isUtah, graph, warn)));
            NodeEdgeTables.readEdges(edges, isUtah, mode, graph, warn);
        }
        return Optional.of(graph);
    }

    /** Going by a file's name and the beginning of its text. */
    public static boolean isGraph(Path file, String head) {
        return !DimacsReader.problemOf(head).isEmpty()
                || nameOf(file).matches("(?i).*\\.c(node|edge).*")
                || isEdgeTable(file, new TextTable(head, NodeEdgeTables.FROM));
    }

    private static boolean isEdgeTable(Path file, TextTable rows) {
        return NodeEdgeTables.hasEdgeColumns(rows)
                || (rows.header().isEmpty()
                        && (nameOf(file).matches("(?i).*\\.cedge.*")
                                || EDGE_TABLE.matcher(nameOf(file)).matches()));
    }

    private static Path required(Optional<Path> edges, String extension) {
        return edges.orElseThrow(() -> new InputException(
                "it holds only the vertices, and there is no " + extension + " file with the edges beside it"));
    }

    /** DIMACS's graphs of travel times share the coordinates of its graphs of distances. */
    private static Optional<Path> renamed(Path file, String extension, String other) {
        String name = nameOf(file).replaceFirst("(?i)" + extension + "(?=(\\.\\w+)*$)", other);
        return beside(file, List.of(name, name.replace("-t.", "-d.")));
    }

    private static Optional<Path> companion(Path edges, List<String> words) {
        Matcher name = EDGE_TABLE.matcher(nameOf(edges));
        return name.matches()
                ? beside(
                        edges,
                        words.stream()
                                .map(word -> name.group(1) + word + name.group(3))
                                .toList())
                : Optional.empty();
    }

    /** In any case of letters, packed or not. */
    private static Optional<Path> beside(Path file, List<String> names) {
        UnaryOperator<String> plain = name -> name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        List<Path> others = filesIn(requireNonNull(file.toAbsolutePath().getParent()));
        return names.stream()
                .map(plain)
                .filter(name -> !name.equals(plain.apply(nameOf(file))))
                .flatMap(name -> others.stream()
                        .filter(other -> plain.apply(nameOf(other)).equals(name)))
                .findFirst()
                .map(found -> file.resolveSibling(nameOf(found)));
    }

    private static List<Path> filesIn(Path folder) {
        return HomeFolder.list(folder, "");
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
