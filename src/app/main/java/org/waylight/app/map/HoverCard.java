package org.waylight.app.map;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.panel.Panels;
import org.waylight.app.tools.MapObject;
import org.waylight.app.tools.Pointer;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Units;
import org.waylight.engine.scoring.WalkReason;
import org.waylight.formats.io.Words;
import org.waylight.render.narration.PlaceNames;

/** Says what is under the cursor. */
final class HoverCard extends VBox {
    private static final double OFFSET = 16;
    private static final double REASON_WIDTH = 290;

    private final Label title = Ui.label("", "strong");
    private final Label details = Ui.label("", "muted");

    /** Why a road has its level, with a row for each reason. */
    private final VBox reasons = Ui.styled(new VBox(2), "reasons");

    private final Panels panels;
    private final Function<Pointer, Optional<MapObject>> otherObjects;

    HoverCard(Panels panels, Function<Pointer, Optional<MapObject>> otherObjects) {
        this.panels = panels;
        this.otherObjects = otherObjects;
        getChildren().addAll(title, details, reasons);
        getStyleClass().add("floating");
        setId("hover");
        setManaged(false);
        setMouseTransparent(true);
        setVisible(false);
    }

    void describe(Optional<Pointer> at) {
        List<String> lines = new ArrayList<>(at.map(HoverCard::linesFor).orElse(List.of()));
        lines.addAll(panels.model().hover(at.flatMap(Pointer::poi), at.flatMap(Pointer::place)));
        at.flatMap(otherObjects).map(MapObject::description).ifPresent(lines::add);
        List<String> own = at.map(pointer -> panels.model()
                        .hoverNear(
                                pointer.point(), Pointer.REACH / pointer.view().scale()))
                .orElse(List.of());
        if (!own.isEmpty()) {
            lines = own;
        }
        Ui.show(reasons, false);
        at.filter(pointer -> own.isEmpty() && pointer.poi().isEmpty())
                .ifPresent(pointer -> pointer.road().ifPresent(foot -> showReasons(pointer.map(), foot.road())));
        setVisible(!lines.isEmpty());
        if (isVisible()) {
            Pointer pointer = at.orElseThrow();
            title.setText(lines.get(0));
            details.setText(String.join("\n", lines.subList(1, lines.size())));
            Ui.show(details, lines.size() > 1);
            applyCss();
            autosize();
            relocate(
                    beside(pointer.x(), getWidth(), pointer.view().width()),
                    beside(pointer.y(), getHeight(), pointer.view().height()));
        }
    }

    private void showReasons(RoadMap map, int road) {
        List<WalkReason> why = WalkReason.of(map, road);
        Ui.show(reasons, !why.isEmpty());
        reasons.getChildren().setAll(Ui.row(Ui.heading("Why"), Ui.heading("Levels lost")));
        why.forEach(reason -> reasons.getChildren().add(rowFor(reason)));
        int level = map.safety().level(road);
        if (why.stream().mapToDouble(WalkReason::levelsLost).sum()
                > map.safety().levels() - level + 0.5) {
            reasons.getChildren()
                    .add(Ui.label(
                            level == 1 ? "No road goes below level 1." : "Level 1 is kept for steps.",
                            "muted",
                            "small"));
        }
    }

    private static HBox rowFor(WalkReason reason) {
        // A speed stays on one line with its unit, and the unit in one piece.
        Label words = Ui.wrapped(
                reason.words().replace(" km/h", "\u00A0km/\u2060h").replace(" mph", "\u00A0mph"), "cell-text");
        words.setMaxWidth(REASON_WIDTH);
        HBox row = Ui.row(words, Ui.label(String.format(Locale.ROOT, "%.1f", reason.levelsLost()), "cell-text"));
        row.setAlignment(Pos.TOP_LEFT);
        return row;
    }

    private static double beside(double cursor, double size, double room) {
        return Math.max(0, cursor + OFFSET + size < room ? cursor + OFFSET : cursor - OFFSET - size);
    }

    private static List<String> linesFor(Pointer pointer) {
        RoadMap map = pointer.map();
        return pointer.poi()
                .map(map.pois()::get)
                .map(poi -> List.of(poi.title(), poi.kind().replace('_', ' ') + " · " + poi.id()))
                .or(() -> pointer.road().map(foot -> roadLines(map, foot.road())))
                .orElse(List.of());
    }

    private static List<String> roadLines(RoadMap map, int road) {
        Network network = map.network();
        RoadInfo info = network.info(road);
        String facts = Stream.of(
                        Units.distance(Units.metres(network.lengthMm(road))),
                        info.roadClass() == RoadClass.UNKNOWN || info.name().isEmpty()
                                ? ""
                                : Words.of(info.roadClass()).replace('_', ' '),
                        info.speedLimitKmh() == 0 ? "" : Units.speed(info.speedLimitKmh()),
                        network.isOneWay(road) ? "one-way" : "",
                        PlaceNames.ofRoad(network, road).endsWith(network.id(road)) ? "" : network.id(road))
                .filter(fact -> !fact.isEmpty())
                .collect(joining(" · "));
        Safety safety = map.safety();
        String source = safety.isPainted(road)
                ? " (set by you)"
                : safety.source() == Safety.Source.MODELLED ? " (modelled)" : "";
        return List.of(
                Ui.capitalised(PlaceNames.ofRoad(network, road)),
                facts,
                (safety.hasNoData(road) ? "No data; counted as level " : "Safety level ") + safety.level(road) + " of "
                        + safety.levels() + source);
    }
}
