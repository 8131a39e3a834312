package org.waylight.formats.geopackage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.OutputLayer;
import org.waylight.formats.features.Selection;
import org.waylight.formats.io.FileType;
import org.waylight.formats.roads.LayerFormat;
import org.waylight.formats.spi.FeatureWriter;
import org.waylight.formats.spi.SourceFile;

/** Reads and writes GeoPackages. Each table of features is a layer. */
public final class GeoPackageFormat implements LayerFormat, FeatureWriter {
    @Override
    public FileType type() {
        return FileType.of("GeoPackage", ".gpkg");
    }

    @Override
    public boolean recognises(SourceFile file) {
        return file.hasMagic(0, "SQLite format");
    }

    @Override
    public List<String> archiveMembers() {
        return List.of(".*\\.gpkg");
    }

    @Override
    public List<String> layers(Path file) {
        return GeoPackageReader.layers(file);
    }

    @Override
    public Layer readFeatures(SourceFile file, Selection selection) {
        return GeoPackageReader.read(file.path(), selection);
    }

    @Override
    public void writeFeatures(OutputLayer layer, OutputStream bytes) throws IOException {
        GeoPackageWriter.write(layer, bytes);
    }
}
