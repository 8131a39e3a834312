package org.waylight.formats.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.linuxense.javadbf.DBFException;
import com.linuxense.javadbf.DBFReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    static Layer read(Path file, InputStream bytes, Consumer<String> warn) throws IOException {
        if (OutputFile.hasExtension(file, ".shx")) {
            throw new InputException("this is only a Shapefile's index; open the .shp beside it");
        }
        ByteBuffer data = ByteBuffer.wrap(bytes.readAllBytes());
        if (data.limit() < HEADER_BYTES || data.limit() < 2L * data.getInt(LENGTH_AT)) {
            throw new InputException("the file is cut short after " + Units.count(data.limit(), "byte"));
        }
        List<Attributes> rows = sibling(file, "dbf")
                .map(table -> readTable(table, sibling(file, "cpg")))
                .orElse(List.of());
        List<Feature> features = new ArrayList<>();
        data.limit(Math.max(HEADER_BYTES, 2 * data.getInt(LENGTH_AT))).position(HEADER_BYTES);
        while (data.hasRemaining()) {
            String place = "shape " + (features.size() + 1);
            Attributes row = features.size() < rows.size() ? rows.get(features.size()) : Attributes.of(Map.of());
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
        features.removeIf(feature -> feature.attributes().get("deleted").equals("true"));
        return new Layer(features, () -> sibling(file, "prj")
                .map(projection -> InputFile.read(
                        projection,
                        Progress.SILENT,
                        text -> Crs.ofWellKnownText(Text.decode(text.readAllBytes(), warn)))));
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

    private static List<Attributes> readTable(Path table, Optional<Path> codePage) {
        Optional<Charset> declared = codePage.map(file ->
                InputFile.read(file, Progress.SILENT, text -> charset(new String(text.readAllBytes(), UTF_8).strip())));
        return InputFile.read(table, Progress.SILENT, bytes -> {
            // Deleted rows are read too, as the column "deleted", so that rows and shapes stay in step.
            try (DBFReader reader = new DBFReader(bytes, declared.orElse(StandardCharsets.ISO_8859_1), true)) {
                Map<String, Integer> columns = Attributes.columns(IntStream.range(0, reader.getFieldCount())
                        .mapToObj(field -> reader.getField(field).getName())
                        .toList());
                List<Attributes> rows = new ArrayList<>();
                for (Object[] row = reader.nextRecord(); row != null; row = reader.nextRecord()) {
                    rows.add(new Attributes(
                            columns,
                            Arrays.stream(row)
                                    .map(cell -> text(cell, declared.isPresent()))
                                    .toList()));
                }
                if (rows.size() < reader.getRecordCount()) {
                    throw new EOFException();
                }
                return rows;
            } catch (DBFException
                    | IllegalArgumentException
                    | NegativeArraySizeException
                    | IndexOutOfBoundsException bad) {
                throw new InputException("the table is damaged", bad);
            }
        });
    }

    /** A table with no {@code .cpg} was read as Latin-1, and the encoding of each of its texts is guessed here. */
    private static String text(@Nullable Object cell, boolean decoded) {
        if (cell instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        if (cell instanceof Date date) {
            return String.format(Locale.ROOT, "%tF", date);
        }
        String text = cell == null ? "" : cell.toString();
        return decoded ? text : Text.decode(text.getBytes(StandardCharsets.ISO_8859_1), warning -> {});
    }

    /** Reads the content of a {@code .cpg} file, such as "UTF-8", "ANSI 1252", "88591" or "65001". */
    private static Charset charset(String name) {
        String bare = name.replaceFirst("(?i)^(ANSI|OEM) *", "");
        try {
            if (bare.equals("65001")) {
                return UTF_8;
            }
            if (bare.startsWith("8859")) {
                return Charset.forName(bare.replaceFirst("8859-?", "ISO-8859-"));
            }
            return Charset.forName(bare.matches("\\d+") ? "cp" + bare : bare);
        } catch (IllegalArgumentException unknown) {
            throw new InputException("the encoding \"" + name + "\" is unknown", unknown);
        }
    }

    private static Optional<Path> sibling(Path file, String extension) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .map(ending -> file.resolveSibling(stem + "." + ending))
                .filter(Files::exists)
                .findFirst();
    }
}
