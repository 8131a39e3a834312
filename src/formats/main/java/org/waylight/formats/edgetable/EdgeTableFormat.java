package org.waylight.formats.edgetable;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waylight.formats.features.TextTable;
import org.waylight.formats.graphs.CompanionFiles;
import org.waylight.formats.graphs.GraphImport;
import org.waylight.formats.io.FileType;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.MapSource;
import org.waylight.formats.options.RoadOptions;
import org.waylight.formats.spi.ImportedMap;
import org.waylight.formats.spi.MapImport;
import org.waylight.formats.spi.MapReader;
import org.waylight.formats.spi.SourceFile;
import org.waylight.formats.spi.Syntax;

/**
 * Reads a table of edges, such as "edges.csv", and the table of vertices that lies beside it or that the user names.
 */
public final class EdgeTableFormat implements MapReader {
    @Override
    public FileType type() {
        return FileType.of("Table of edges", ".csv", ".tsv", ".txt");
    }

    @Override
    public boolean recognises(SourceFile file) {
        return recognises(file, MapSource.named(file.name()));
    }

    @Override
    public boolean recognises(SourceFile file, MapSource source) {
        if (file.syntax() != Syntax.TEXT) {
            return false;
        }
        RoadOptions options = source.roads();
        Map<Column, String> chosen = source.file().columns();
        if (chosen.containsKey(Column.FROM) && chosen.containsKey(Column.TO)) {
            return true;
        }
        TextTable start = NodeEdgeTables.edgeTable(file.firstLines(), Map.of());
        if (start.header().isEmpty()) {
            return options.nodes().isPresent() || CompanionFiles.isNamedForEdges(file.path());
        }
        // Edges that have shapes but no table of vertices are better read as drawn lines.
        boolean onlyLines = start.column(EdgeRows.SHAPE) >= 0
                && start.column(List.of("x1")) < 0
                && options.nodes().isEmpty()
                && CompanionFiles.nodesOf(file.path()).isEmpty();
        return start.column(EdgeRows.TO) >= 0 && !onlyLines;
    }

    @Override
    public List<String> archiveMembers() {
        return List.of(".*edges?\\.csv");
    }

    @Override
    public Optional<Path> mainFileIn(Path folder) {
        return HomeFolder.list(folder, "").stream()
                .filter(CompanionFiles::isNamedForEdges)
                .findFirst();
    }

    @Override
    public ImportedMap readMap(SourceFile file, MapImport job) {
        NodeEdgeTables tables = new NodeEdgeTables(NodeEdgeTables.Dialect.CSV, job);
        String edges = job.selection().applyTo(file.text(), job.log());
        job.takeNodes()
                .or(() -> CompanionFiles.nodesOf(file.path()))
                .ifPresent(nodes -> CompanionFiles.read(nodes, job, tables::readNodes));
        tables.readEdges(edges);
        return GraphImport.toMap(tables.graph(), file.path(), job);
    }
}
