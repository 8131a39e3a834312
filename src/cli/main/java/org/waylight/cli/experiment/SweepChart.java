package org.waylight.cli.experiment;

import java.awt.Color;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.waylight.formats.io.OutputFile;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Palette;
import org.waylight.render.export.Pictures;

/**
 * Draws one sweep of an experiment: a figure against a setting, with a line for each algorithm, on a logarithmic axis.
 */
final class SweepChart {
    private static final int WIDTH = 640;
    private static final int HEIGHT = 400;
    private static final List<Marker> MARKERS = List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.TRIANGLE_UP,
            SeriesMarkers.TRIANGLE_DOWN);

    /** A setting whose values span more than this factor gets a logarithmic axis too. */
    private static final double WIDEST_LINEAR_RANGE = 100;

    /** What one algorithm measured at one value of the setting. The figure is above 0. */
    record Sample(String algorithm, double value, double figure) {}

    private final XYChart chart;

    SweepChart(String title, String setting, String figure) {
        chart = new XYChartBuilder()
                .width(WIDTH)
                .height(HEIGHT)
                .title(title)
                .xAxisTitle(setting)
                .yAxisTitle(figure)
                .build();
        chart.getStyler()
                .setYAxisLogarithmic(true)
                .setPlotGridLinesColor(Palette.LIGHT.minorRoad())
                .setAxisTitleFont(Fonts.regular(13))
                .setAxisTickLabelsFont(Fonts.regular(12));
        chart.getStyler()
                .setDecimalPattern("#,##0.######")
                .setChartBackgroundColor(Palette.LIGHT.card())
                .setChartTitleFont(Fonts.bold(14))
                .setLegendFont(Fonts.regular(13))
                .setLegendBorderColor(Palette.LIGHT.card());
    }

    /** An algorithm's place in the list decides its colour and its marker, so that it looks alike in every chart. */
    void write(List<String> algorithms, List<Sample> samples, Path file) {
        DoubleSummaryStatistics values =
                samples.stream().mapToDouble(Sample::value).summaryStatistics();
        chart.getStyler()
                .setXAxisLogarithmic(values.getMin() > 0 && values.getMax() > WIDEST_LINEAR_RANGE * values.getMin());
        for (int i = 0; i < algorithms.size(); i++) {
            String algorithm = algorithms.get(i);
            List<Sample> line = samples.stream()
                    .filter(sample -> sample.algorithm.equals(algorithm))
                    .toList();
            if (!line.isEmpty()) {
                Color colour = Palette.LIGHT.component(i);
                chart.addSeries(
                                algorithm,
                                line.stream().mapToDouble(Sample::value).toArray(),
                                line.stream().mapToDouble(Sample::figure).toArray())
                        .setMarker(MARKERS.get(i % MARKERS.size()))
                        .setMarkerColor(colour)
                        .setLineColor(colour);
            }
        }
        OutputFile.write(file, bytes -> Pictures.writePng(BitmapEncoder.getBufferedImage(chart), bytes));
    }
}
