package org.waylight.formats.project;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.waylight.engine.map.EditLog;
import org.waylight.engine.map.PlaceEdits;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadEdit;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.map.Units;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Words;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.request.MapElements;
import org.waylight.formats.request.RoadInfoKeys;

/** Reads and writes an {@link EditLog}. What a plain map has a key for is spelt as it is there. */
final class EditLogKeys {
    private enum Kind {
        CLOSED,
        PAINTED,
        TIMED,
        ALTERED,
        DRAWN
    }

    private EditLogKeys() {}

    static EditLog read(Fields keys) {
        return new EditLog(
                keys.list("roads", item -> roadEdit(new Fields(item))),
                new PlaceEdits(
                        keys.list("pois", item -> placed(new Fields(item))),
                        Set.copyOf(keys.texts("removedPois")),
                        keys.optional("ownKinds", keys::texts).map(Set::copyOf)));
    }

    static ObjectNode write(EditLog log) {
        ObjectNode keys = Json.object();
        log.roads().forEach(edit -> write(edit, keys.withArrayProperty("roads").addObject()));
        PlaceEdits places = log.places();
        places.placed().forEach(poi -> write(poi, keys.withArrayProperty("pois").addObject()));
        new TreeSet<>(places.removed())
                .forEach(id -> keys.withArrayProperty("removedPois").add(id));
        places.ownKinds().map(TreeSet::new).ifPresent(kinds -> kinds.forEach(keys.putArray("ownKinds")::add));
        return keys;
    }

    private static RoadEdit roadEdit(Fields keys) {
        RoadEdit.Stretch stretch = new RoadEdit.Stretch(
                keys.choice("mode", TravelMode.class),
                MapElements.id(keys),
                keys.choice("class", RoadClass.class),
                keys.list("line", Fields::point));
        return switch (keys.choice("edit", Kind.class)) {
            case CLOSED -> new RoadEdit.Closed(stretch);
            case PAINTED -> new RoadEdit.Painted(stretch, level(keys));
            case TIMED -> new RoadEdit.Timed(stretch, MapElements.travel(keys, TravelTimes.NONE));
            case ALTERED -> new RoadEdit.Altered(stretch, keys.object("road", EditLogKeys::traits));
            case DRAWN ->
                new RoadEdit.Drawn(
                        stretch,
                        keys.text("from"),
                        keys.text("to"),
                        keys.object("road", EditLogKeys::traits),
                        MapElements.travel(keys, TravelTimes.NONE),
                        level(keys));
        };
    }

    private static void write(RoadEdit edit, ObjectNode into) {
        RoadEdit.Stretch stretch = edit.stretch();
        into.put("mode", Words.of(stretch.mode())).put("id", stretch.id()).put("class", Words.of(stretch.roadClass()));
        stretch.line().forEach(point -> into.withArrayProperty("line").add(Json.position(Projection.PLANE, point)));
        Kind kind = Kind.CLOSED;
        if (edit instanceof RoadEdit.Painted painted) {
            kind = Kind.PAINTED;
            write(painted.level(), into);
        } else if (edit instanceof RoadEdit.Timed timed) {
            kind = Kind.TIMED;
            write(timed.travel(), into);
        } else if (edit instanceof RoadEdit.Altered altered) {
            kind = Kind.ALTERED;
            write(altered.traits(), into.putObject("road"));
        } else if (edit instanceof RoadEdit.Drawn drawn) {
            kind = Kind.DRAWN;
            into.put("from", drawn.from()).put("to", drawn.to());
            write(drawn.traits(), into.putObject("road"));
            write(drawn.travel(), into);
            write(drawn.level(), into);
        }
        into.put("edit", Words.of(kind));
    }

    private static RoadEdit.Level level(Fields keys) {
        return new RoadEdit.Level(keys.whole("safety"), keys.whole("levels"));
    }

    private static void write(RoadEdit.Level level, ObjectNode into) {
        into.put("safety", level.level()).put("levels", level.levels());
    }

    private static RoadEdit.Traits traits(Fields keys) {
        return new RoadEdit.Traits(
                Road.between("", 0, 0).withLength(keys.number("length")).lengthMm(),
                keys.flag("oneway", false),
                RoadInfoKeys.read(keys, RoadInfo.UNKNOWN));
    }

    private static void write(RoadEdit.Traits traits, ObjectNode into) {
        into.put("oneway", traits.oneWay()).set("length", Json.metres(traits.lengthMm()));
        RoadInfoKeys.write(traits.info(), into);
    }

    private static void write(TravelTimes travel, ObjectNode into) {
        PlainMapWriter.putSamples(into, "travel", travel.forward());
        PlainMapWriter.putSamples(into, "travelBack", travel.backward());
    }

    private static PlaceEdits.Placed placed(Fields keys) {
        boolean isAtVertex = keys.has("vertex");
        return new PlaceEdits.Placed(
                MapElements.id(keys),
                keys.text("name", ""),
                keys.text("kind"),
                new Point(keys.number("x"), keys.number("y")),
                keys.choice("mode", TravelMode.class),
                keys.text(isAtVertex ? "vertex" : "road"),
                isAtVertex ? OptionalInt.empty() : OptionalInt.of((int) Units.millimetres(keys.number("offset"))));
    }

    private static void write(PlaceEdits.Placed poi, ObjectNode into) {
        into.put("mode", Words.of(poi.mode()))
                .put("id", poi.id())
                .put("name", poi.name())
                .put("kind", poi.kind());
        into.set("x", Json.number(poi.point().x()));
        into.set("y", Json.number(poi.point().y()));
        into.put(poi.offsetMm().isPresent() ? "road" : "vertex", poi.anchor());
        poi.offsetMm().ifPresent(offset -> into.set("offset", Json.metres(offset)));
    }
}
