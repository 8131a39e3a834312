package org.waylight.cli.experiment;

import static java.util.stream.Collectors.joining;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.awt.Color;
import java.io.OutputStreamWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.waylight.formats.io.OutputFile;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Palette;
import org.waylight.render.export.Pictures;

/** One table of an experiment, which is written as CSV and may be drawn as charts. */
public final class ResultTable {
    private static final List<Marker> MARKERS = List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.TRIANGLE_DOWN);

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

    /** The file is written anew for each row, so that a run that is stopped keeps what it has. NaN is an empty cell. */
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
     * For a table whose first three columns are a setting, its value and an algorithm: one chart for each setting, with
     * a line for each algorithm and a logarithmic axis.
     */
    public void chart(String column, String axisTitle) {
        rows.stream().map(row -> row.get(0)).distinct().forEach(setting -> {
            List<List<Object>> drawn = rows.stream()
                    .filter(row -> row.get(0).equals(setting) && number(row, columns.indexOf(column)) > 0)
                    .toList();
            if (!drawn.isEmpty()) {
                XYChart chart = new XYChartBuilder()
                        .width(640)
                        .height(400)
                        .title(setup.map().title())
                        .xAxisTitle(setting.toString())
                        .yAxisTitle(axisTitle)
                        .build();
                draw(chart, drawn, columns.indexOf(column));
                OutputFile.write(
                        setup.folder().resolve(name + "-" + column + "-by-" + setting + ".png"),
                        bytes -> Pictures.writePng(BitmapEncoder.getBufferedImage(chart), bytes));
            }
        });
    }

    private void draw(XYChart chart, List<List<Object>> drawn, int column) {
        DoubleSummaryStatistics xs =
                drawn.stream().mapToDouble(row -> number(row, 1)).summaryStatistics();
        chart.getStyler()
                .setYAxisLogarithmic(true)
                .setXAxisLogarithmic(xs.getMin() > 0 && xs.getMax() > 100 * xs.getMin())
                .setPlotGridLinesColor(Palette.LIGHT.minorRoad())
                .setAxisTitleFont(Fonts.regular(13))
                .setAxisTickLabelsFont(Fonts.regular(12));
        chart.getStyler()
                .setDecimalPattern("#,##0.######")
                .setChartBackgroundColor(Palette.LIGHT.card())
                .setChartTitleFont(Fonts.bold(14))
                .setLegendFont(Fonts.regular(13))
                .setLegendBorderColor(Palette.LIGHT.card());
        List<Object> algorithms =
                rows.stream().map(row -> row.get(2)).distinct().toList();
        for (int i = 0; i < algorithms.size(); i++) {
            Object algorithm = algorithms.get(i);
            List<List<Object>> line =
                    drawn.stream().filter(row -> row.get(2).equals(algorithm)).toList();
            if (!line.isEmpty()) {
                Color colour = Palette.LIGHT.component(i);
                chart.addSeries(
                                algorithm.toString(),
                                line.stream().mapToDouble(row -> number(row, 1)).toArray(),
                                line.stream()
                                        .mapToDouble(row -> number(row, column))
                                        .toArray())
                        .setMarker(MARKERS.get(i % MARKERS.size()))
                        .setMarkerColor(colour)
                        .setLineColor(colour);
            }
        }
    }

    private static double number(List<Object> row, int column) {
        return ((Number) row.get(column)).doubleValue();
    }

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
