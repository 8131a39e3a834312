package org.waylight.formats.edgetable;

import java.util.List;
import org.waylight.formats.graphs.CompanionFiles;
import org.waylight.formats.graphs.GraphImport;
import org.waylight.formats.io.FileType;
import org.waylight.formats.spi.ImportedMap;
import org.waylight.formats.spi.MapImport;
import org.waylight.formats.spi.MapReader;
import org.waylight.formats.spi.SourceFile;
import org.waylight.formats.spi.Syntax;

/**
 * Reads the road networks of the University of Utah: a {@code .cnode} table of vertices and a {@code .cedge} table of
 * edges, both without a header. Either may be opened.
 */
public final class UtahFormat implements MapReader {
    @Override
    public FileType type() {
        return FileType.of("Utah graph", ".cedge", ".cnode");
    }

    /** The tables are bare numbers, so only the name tells them from others. */
    @Override
    public boolean recognises(SourceFile file) {
        return file.syntax() == Syntax.TEXT && file.name().matches("(?i).*\\.c(node|edge).*");
    }

    @Override
    public List<String> archiveMembers() {
        return List.of(".*\\.cedge(\\.\\w+)?");
    }

    @Override
    public ImportedMap readMap(SourceFile file, MapImport job) {
        NodeEdgeTables tables = new NodeEdgeTables(NodeEdgeTables.Dialect.UTAH, job);
        String text = job.selection().applyTo(file.text(), job.log());
        if (file.name().matches("(?i).*\\.cnode.*")) {
            tables.readNodes(text);
            CompanionFiles.read(CompanionFiles.edgesOf(file.path(), ".cnode", ".cedge"), job, tables::readEdges);
        } else {
            job.takeNodes()
                    .or(() -> CompanionFiles.withExtension(file.path(), ".cedge", ".cnode"))
                    .ifPresent(nodes -> CompanionFiles.read(nodes, job, tables::readNodes));
            tables.readEdges(text);
        }
        return GraphImport.toMap(tables.graph(), file.path(), job);
    }
}
