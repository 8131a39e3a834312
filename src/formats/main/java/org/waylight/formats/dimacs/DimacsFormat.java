package org.waylight.formats.dimacs;

import java.util.List;
import org.waylight.formats.graphs.CompanionFiles;
import org.waylight.formats.graphs.GraphImport;
import org.waylight.formats.graphs.RawGraph;
import org.waylight.formats.io.FileType;
import org.waylight.formats.spi.ImportedMap;
import org.waylight.formats.spi.MapImport;
import org.waylight.formats.spi.MapReader;
import org.waylight.formats.spi.SourceFile;
import org.waylight.formats.spi.Syntax;

/** Reads a {@code .gr} file of arcs and the {@code .co} file of coordinates beside it. Either may be opened. */
public final class DimacsFormat implements MapReader {
    @Override
    public FileType type() {
        return FileType.of("DIMACS", ".gr", ".co");
    }

    @Override
    public boolean recognises(SourceFile file) {
        return file.syntax() == Syntax.TEXT
                && !DimacsReader.problemOf(file.text()).isEmpty();
    }

    @Override
    public List<String> archiveMembers() {
        return List.of(".*\\.gr(\\.\\w+)?");
    }

    @Override
    public ImportedMap readMap(SourceFile file, MapImport job) {
        RawGraph graph = new RawGraph();
        String text = job.selection().applyTo(file.text(), job.log());
        if (DimacsReader.problemOf(text).equals("aux")) {
            DimacsReader.readCoordinates(text, graph);
            CompanionFiles.read(
                    CompanionFiles.edgesOf(file.path(), ".co", ".gr"), job, arcs -> DimacsReader.readArcs(arcs, graph));
        } else {
            job.takeNodes()
                    .or(() -> CompanionFiles.withExtension(file.path(), ".gr", ".co"))
                    .ifPresent(nodes -> CompanionFiles.read(
                            nodes, job, coordinates -> DimacsReader.readCoordinates(coordinates, graph)));
            DimacsReader.readArcs(text, graph);
        }
        return GraphImport.toMap(graph, file.path(), job);
    }
}
