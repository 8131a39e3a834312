package org.waylight.formats.shapefile;

import java.io.IOException;
import java.util.List;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.Selection;
import org.waylight.formats.io.FileType;
import org.waylight.formats.roads.LayerFormat;
import org.waylight.formats.spi.SourceFile;

/** Reads a Shapefile, given its {@code .shp} file. */
public final class ShapefileFormat implements LayerFormat {
    /** The file code 9994, as a big-endian integer. */
    private static final String MAGIC = "\0\0'\n";

    @Override
    public FileType type() {
        return FileType.of("Shapefile", ".shp");
    }

    @Override
    public boolean recognises(SourceFile file) {
        return file.hasMagic(0, MAGIC);
    }

    @Override
    public List<String> archiveMembers() {
        return List.of(".*\\.shp");
    }

    @Override
    public Layer readFeatures(SourceFile file, Selection selection) throws IOException {
        return ShapefileReader.read(file.path(), file.bytes(), file.log());
    }
}
