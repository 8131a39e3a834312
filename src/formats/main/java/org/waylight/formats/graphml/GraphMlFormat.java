package org.waylight.formats.graphml;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.waylight.engine.map.InputException;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.Selection;
import org.waylight.formats.graphs.GraphImport;
import org.waylight.formats.io.FileType;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.spi.FeatureReader;
import org.waylight.formats.spi.ImportedMap;
import org.waylight.formats.spi.MapImport;
import org.waylight.formats.spi.MapReader;
import org.waylight.formats.spi.SourceFile;
import org.waylight.formats.spi.Syntax;

/** Reads a road network from GraphML. */
public final class GraphMlFormat implements MapReader, FeatureReader {
    @Override
    public FileType type() {
        return FileType.of("GraphML", ".graphml");
    }

    @Override
    public boolean recognises(SourceFile file) {
        return file.syntax() == Syntax.XML && file.headText().contains("<graphml");
    }

    @Override
    public List<String> archiveMembers() {
        return List.of(".*\\.graphml(\\.\\w+)?");
    }

    @Override
    public ImportedMap readMap(SourceFile file, MapImport job) throws IOException {
        return GraphImport.toMap(GraphMlReader.read(file.bytes(), job), file.path(), job);
    }

    /** Refuses with the true reason, since the file would otherwise be refused as XML that is not OpenStreetMap's. */
    @Override
    public Layer readFeatures(SourceFile file, Selection selection) {
        throw new InputException("this is a graph of roads, with no points or areas");
    }

    @Override
    public Set<FileRole> roles() {
        return Set.of(FileRole.ROADS);
    }
}
