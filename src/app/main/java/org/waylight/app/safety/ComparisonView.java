package org.waylight.app.safety;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.ui.LevelColours;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.SafestVersusNearest;
import org.waylight.render.canvas.Palette;

/** What the safest places cost and avoid, against the nearest. */
final class ComparisonView extends VBox {
    private final ObservableObjectValue<Palette> theme;

    ComparisonView(ComparisonModel model, ObservableObjectValue<Palette> theme) {
        super(6);
        this.theme = theme;
        setId("comparison");
        model.comparison.subscribe(this::show);
        theme.subscribe(palette -> show(model.comparison.get()));
    }

    private void show(@Nullable SafestVersusNearest both) {
        getChildren().setAll(Ui.heading("Nearest against safest"));
        if (both == null || both.nearest().isEmpty()) {
            getChildren().add(Ui.wrapped("There is nothing to compare until the search finds a place.", "muted"));
            return;
        }
        long nearestMm = Arrays.stream(both.nearestExposureMm()).sum();
        long extraMm = both.extraLengthMm();
        getChildren()
                .addAll(
                        Ui.fact(
                                "Places in both answers",
                                both.shared().size() + " of " + both.nearest().size()),
                        Ui.fact(
                                "Extra length in all",
                                Units.distance(Units.metres(extraMm))
                                        + (nearestMm == 0
                                                ? ""
                                                : " (+" + Math.round(100.0 * extraMm / nearestMm) + "%)")),
                        avoided(both.avoidedMm()),
                        bar("Nearest", both.safest().map().safety(), both.nearestExposureMm(), nearestMm + extraMm),
                        bar("Safest", both.safest().map().safety(), both.safestExposureMm(), nearestMm + extraMm),
                        Ui.styled(Ui.heading("The nearest"), "inner"));
        Set<Integer> shared = Set.copyOf(both.shared());
        both.nearest().stream().limit(12).forEach(result -> getChildren()
                .add(Ui.fact(
                        both.safest().map().pois().get(result.poi()).title(),
                        (shared.contains(result.poi()) ? "in both · " : "")
                                + Units.distance(Units.metres(result.lengthMm())))));
    }

    /** Over the lowest levels, as far up as the saving grows. */
    private static Node avoided(long[] avoidedMm) {
        long[] sums = avoidedMm.clone();
        Arrays.parallelPrefix(sums, Long::sum);
        int top = IntStream.range(0, sums.length)
                .boxed()
                .max(Comparator.comparingLong(level -> sums[level]))
                .orElseThrow();
        return sums[top] <= 0
                ? Ui.fact("Exposure avoided", "none")
                : Ui.fact(
                        "Avoided on " + (top == 0 ? "level 1" : "levels 1 to " + (top + 1)),
                        Units.distance(Units.metres(sums[top])));
    }

    private Node bar(String name, Safety safety, long[] exposureMm, long fullMm) {
        VBox bar = new VBox(
                3,
                Ui.row(
                        Ui.label(name + " paths, by level", "muted", "small"),
                        Ui.label(
                                Units.distance(
                                        Units.metres(Arrays.stream(exposureMm).sum())),
                                "muted",
                                "small")),
                LevelColours.bar(safety, theme.get(), exposureMm, fullMm));
        Tooltip.install(bar, new Tooltip(Ui.exposureInWords(exposureMm).replace(", ", "\n")));
        return bar;
    }
}
