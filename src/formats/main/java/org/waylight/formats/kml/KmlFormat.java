package org.waylight.formats.kml;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.Selection;
import org.waylight.formats.io.FileType;
import org.waylight.formats.roads.LayerFormat;
import org.waylight.formats.spi.SourceFile;
import org.waylight.formats.spi.Syntax;

/** Reads KML. A KMZ file is a zip archive that holds one. */
public final class KmlFormat implements LayerFormat {
    private static final Pattern ROOT = Pattern.compile("<(\\w+:)?kml[\\s>]");

    @Override
    public FileType type() {
        return FileType.of("KML", ".kml", ".kmz");
    }

    @Override
    public boolean recognises(SourceFile file) {
        return file.syntax() == Syntax.XML && ROOT.matcher(file.headText()).find();
    }

    @Override
    public List<String> archiveMembers() {
        return List.of(".*\\.kml");
    }

    @Override
    public Layer readFeatures(SourceFile file, Selection selection) throws IOException {
        return new Layer(KmlReader.read(file.bytes(), file.log()), () -> Optional.of(Crs.DEGREES));
    }
}
