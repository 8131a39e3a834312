package org.waylight.formats.request;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.WalkFacts;
import org.waylight.engine.map.WalkFacts.Control;
import org.waylight.engine.map.WalkFacts.Crossing;
import org.waylight.engine.map.WalkFacts.Lighting;
import org.waylight.engine.map.WalkFacts.Sidewalk;
import org.waylight.engine.map.WalkFacts.Street;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Words;

/** Reads and writes the object that holds a road's {@link WalkFacts}. What is unknown or absent has no key. */
final class WalkFactKeys {
    private WalkFactKeys() {}

    static WalkFacts read(Fields fields) {
        return new WalkFacts(
                fields.optionalChoice("sidewalk", Sidewalk.class).orElse(Sidewalk.UNKNOWN),
                fields.optional("beside", key -> fields.object(key, WalkFactKeys::street)),
                fields.list("crossings", item -> crossing(new Fields(item))),
                fields.optionalChoice("lit", Lighting.class).orElse(Lighting.UNKNOWN),
                fields.flag("covered", false),
                fields.flag("steps", false));
    }

    static void write(WalkFacts facts, ObjectNode into) {
        putUnless(Sidewalk.UNKNOWN, "sidewalk", facts.sidewalk(), into);
        facts.beside().ifPresent(street -> write(street, into.putObject("beside")));
        for (Crossing crossing : facts.crossings()) {
            ObjectNode item = into.withArrayProperty("crossings").addObject();
            write(crossing.street(), item);
            putUnless(Control.UNKNOWN, "control", crossing.control(), item);
            putIfSet("junction", crossing.junction(), item);
        }
        putUnless(Lighting.UNKNOWN, "lit", facts.lighting(), into);
        putIfSet("covered", facts.covered(), into);
        putIfSet("steps", facts.steps(), into);
    }

    private static Crossing crossing(Fields fields) {
        return new Crossing(
                street(fields),
                fields.optionalChoice("control", Control.class).orElse(Control.UNKNOWN),
                fields.flag("junction", false));
    }

    private static Street street(Fields fields) {
        return new Street(
                fields.text("name", ""),
                fields.optionalChoice("class", RoadClass.class).orElse(RoadClass.UNKNOWN),
                fields.whole("speedLimit", 0));
    }

    private static void write(Street street, ObjectNode into) {
        RoadInfoKeys.write(new RoadInfo(street.name(), street.roadClass(), street.speedLimitKmh()), into);
    }

    private static <E extends Enum<E>> void putUnless(E unknown, String key, E value, ObjectNode into) {
        if (!value.equals(unknown)) {
            into.put(key, Words.of(value));
        }
    }

    private static void putIfSet(String key, boolean isSet, ObjectNode into) {
        if (isSet) {
            into.put(key, true);
        }
    }
}
