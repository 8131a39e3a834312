package org.waylight.cli.experiment;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waylight.formats.io.OutputFile;

/** One table of an experiment, which is written as CSV and may be drawn as charts. */
public final class ResultTable {
    private static final int SETTING = 0;
    private static final int VALUE = 1;
    private static final int ALGORITHM = 2;

    private final ExperimentSetup setup;
    private final String name;
    private final List<String> columns;
    private final List<List<Object>> rows = new ArrayList<>();

    public ResultTable(ExperimentSetup setup, String name, String... columns) {
        this.setup = setup;
        this.name = name;
        this.columns = List.of(columns);
        setup.log().accept(name + ": " + String.join(", ", columns));
    }

    /** A table that can be charted. Each row has a setting, its value, an algorithm, and then the measures. */
    public static ResultTable ofSweeps(ExperimentSetup setup, String name, String... measures) {
        return new ResultTable(
                setup,
                name,
                Stream.concat(Stream.of("setting", "value", "algorithm"), Stream.of(measures))
                        .toArray(String[]::new));
    }

    /**
     * Adds a row, in which NaN stands for an empty cell. The file is written again each time, so that an experiment
     * that is stopped keeps its rows so far.
     */
    public void add(Object... cells) {
        rows.add(List.of(cells));
        setup.log().accept("  " + Stream.of(cells).map(ResultTable::text).collect(joining(", ")));
        OutputFile.write(setup.folder().resolve(name + ".csv"), bytes -> {
            CsvWriter csv = CsvWriter.builder()
                    .lineDelimiter(LineDelimiter.LF)
                    .build(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            csv.writeRecord(columns);
            rows.forEach(
                    row -> csv.writeRecord(row.stream().map(ResultTable::text).toList()));
            csv.flush();
        });
    }

    /**
     * Draws one column as a chart for each setting that was swept. The first three columns of the table must be the
     * setting, its value and the algorithm.
     */
    public void chart(String column, String axisTitle) {
        int figure = columns.indexOf(column);
        List<String> algorithms = rows.stream()
                .map(row -> row.get(ALGORITHM).toString())
                .distinct()
                .toList();
        Map<Object, List<SweepChart.Sample>> bySetting = new LinkedHashMap<>();
        for (List<Object> row : rows) {
            if (number(row, figure) > 0) {
                bySetting
                        .computeIfAbsent(row.get(SETTING), setting -> new ArrayList<>())
                        .add(new SweepChart.Sample(
                                row.get(ALGORITHM).toString(), number(row, VALUE), number(row, figure)));
            }
        }
        bySetting.forEach((setting, samples) -> new SweepChart(setup.map().title(), setting.toString(), axisTitle)
                .write(algorithms, samples, setup.folder().resolve(name + "-" + column + "-by-" + setting + ".png")));
    }

    private static double number(List<Object> row, int column) {
        return ((Number) row.get(column)).doubleValue();
    }

    /** A measured number is rounded to four significant digits. */
    private static String text(Object cell) {
        if (cell instanceof Double number) {
            return Double.isFinite(number)
                    ? BigDecimal.valueOf(number)
                            .round(new MathContext(4))
                            .stripTrailingZeros()
                            .toPlainString()
                    : "";
        }
        return cell.toString();
    }
}
