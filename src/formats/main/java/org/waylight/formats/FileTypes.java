package org.waylight.formats;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.waylight.formats.io.FileType;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.spi.FeatureReader;
import org.waylight.formats.spi.FeatureWriter;
import org.waylight.formats.spi.FileFormat;
import org.waylight.formats.spi.FormatReader;
import org.waylight.formats.spi.Formats;
import org.waylight.formats.spi.MapWriter;
import org.waylight.formats.traces.TraceWriter;

/** The kinds of file that can be read or written for each purpose, as file choosers and help texts list them. */
public final class FileTypes {
    private FileTypes() {}

    /** The formats that can be read for a role, by name, and last the archives that may hold any of them. */
    public static List<FileType> readable(FileRole role) {
        List<FileType> types = new ArrayList<>(byName(Formats.all(FormatReader.class).stream()
                .filter(format ->
                        format instanceof FeatureReader reader ? reader.roles().contains(role) : role == FileRole.ROADS)
                .map(FileFormat::type)));
        types.add(new FileType("Archive", Formats.PACKED));
        return types;
    }

    /** The formats that an answer can be exported in. */
    public static List<FileType> forAnswers() {
        return byName(Formats.all(FeatureWriter.class).stream().map(FeatureWriter::writtenType));
    }

    /** The formats that roads can be exported in, with their properties. */
    public static List<FileType> forRoads() {
        return byName(Formats.all(FeatureWriter.class).stream()
                .filter(FeatureWriter::keepsProperties)
                .map(FeatureWriter::writtenType));
    }

    /** The formats that keep a whole map with all its layers. */
    public static List<FileType> forMaps() {
        return byName(Formats.all(MapWriter.class).stream().map(FileFormat::type));
    }

    public static List<FileType> forTraces() {
        return TraceWriter.TYPES;
    }

    private static List<FileType> byName(Stream<FileType> types) {
        return types.sorted(Comparator.comparing(FileType::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }
}
