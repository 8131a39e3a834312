package org.waylight.formats.shapefile;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Layer;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.Text;
import org.waylight.formats.report.ImportLog;

/**
 * Reads a {@code .shp} file, and the {@code .dbf}, {@code .cpg} and {@code .prj} beside it if they are there. Heights
 * are ignored.
 */
final class ShapefileReader {
    private static final int HEADER_BYTES = 100;
    private static final int LENGTH_AT = 24;
    private static final int BOX_BYTES = 32;

    /** A coordinate beyond this size stands for "no data". */
    private static final double NO_DATA = 1e37;

    // The shape types by their last digit. The tens only say whether heights and measures follow.
    private static final int NULL = 0;
    private static final int POINT = 1;
    private static final int LINE = 3;
    private static final int POLYGON = 5;
    private static final int MULTIPOINT = 8;
    private static final int MULTIPATCH_TYPE = 31;

    private ShapefileReader() {}

    static Layer read(Path file, InputStream bytes, ImportLog log) throws IOException {
        if (OutputFile.hasExtension(file, ".shx")) {
            throw new InputException("this is only a Shapefile's index; open the .shp beside it");
        }
        ByteBuffer data = ByteBuffer.wrap(bytes.readAllBytes());
        if (data.limit() < HEADER_BYTES || data.limit() < 2L * data.getInt(LENGTH_AT)) {
            throw new InputException("the file is cut short after " + Units.count(data.limit(), "byte"));
        }
        List<Attributes> rows = sibling(file, "dbf")
                .map(table -> DbfReader.read(table, sibling(file, "cpg"), log))
                .orElse(List.of());
        List<Feature> features = new ArrayList<>();
        data.limit(Math.max(HEADER_BYTES, 2 * data.getInt(LENGTH_AT))).position(HEADER_BYTES);
        while (data.hasRemaining()) {
            String place = "shape " + (features.size() + 1);
            Attributes row = features.size() < rows.size() ? rows.get(features.size()) : Attributes.NONE;
            try {
                // Each record begins with its number, which is not needed, and its length in 16-bit words.
                data.getInt();
                int length = 2 * data.getInt();
                features.add(feature(place, data.slice(data.position(), length).order(ByteOrder.LITTLE_ENDIAN), row));
                data.position(data.position() + length);
            } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException bad) {
                throw new InputException(place + " is damaged", bad);
            }
        }
        if (!rows.isEmpty() && rows.size() != features.size()) {
            throw new InputException("it has " + Units.count(features.size(), "shape") + " but its .dbf has "
                    + Units.count(rows.size(), "row"));
        }
        int shapes = features.size();
        features.removeIf(feature -> feature.attributes().get(DbfReader.DELETED).equals("true"));
        log.leaveOut((long) shapes - features.size(), "shape", "marked as deleted");
        if (rows.isEmpty() && shapes > 0) {
            log.note("There is no .dbf beside it, so its shapes have no attributes.");
        }
        return new Layer(features, () -> sibling(file, "prj")
                .map(projection -> InputFile.read(
                        projection,
                        Progress.SILENT,
                        text -> Crs.ofWellKnownText(Text.decode(text.readAllBytes(), log::warn)))));
    }

    private static Feature feature(String place, ByteBuffer shape, Attributes row) {
        int type = shape.getInt();
        int base = type == MULTIPATCH_TYPE ? type : type % 10;
        List<List<Point>> parts = new ArrayList<>();
        switch (base) {
            case NULL -> {}
            case POINT -> parts.add(points(shape, 1));
            case MULTIPOINT ->
                points(shape, shape.position(shape.position() + BOX_BYTES).getInt())
                        .forEach(point -> parts.add(List.of(point)));
            case LINE, POLYGON -> {
                int partCount = shape.position(shape.position() + BOX_BYTES).getInt();
                int pointCount = shape.getInt();
                List<Integer> starts = new ArrayList<>();
                for (int part = 0; part < partCount; part++) {
                    starts.add(shape.getInt());
                }
                starts.add(pointCount);
                List<Point> points = points(shape, pointCount);
                for (int part = 0; part < partCount; part++) {
                    parts.add(points.subList(starts.get(part), starts.get(part + 1)));
                }
            }
            default -> throw new InputException(place + " is of type " + type + ", which is no point, line or polygon");
        }
        parts.removeIf(part -> part.isEmpty()
                || !part.stream().allMatch(point -> Math.abs(point.x()) + Math.abs(point.y()) < NO_DATA));
        return new Feature(
                place,
                switch (base) {
                    case LINE -> Feature.Form.LINE;
                    case POLYGON -> Feature.Form.AREA;
                    default -> Feature.Form.POINT;
                },
                parts,
                row);
    }

    private static List<Point> points(ByteBuffer shape, int count) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            points.add(new Point(shape.getDouble(), shape.getDouble()));
        }
        return points;
    }

    private static Optional<Path> sibling(Path file, String extension) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .map(ending -> file.resolveSibling(stem + "." + ending))
                .filter(Files::exists)
                .findFirst();
    }
}
