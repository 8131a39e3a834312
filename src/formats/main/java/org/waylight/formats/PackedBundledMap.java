package org.waylight.formats;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.waylight.engine.map.Lazy;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.PackedMap;
import org.waylight.engine.map.Packer;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.Unpacker;
import org.waylight.engine.map.WalkFacts;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.plain.PlainMapReader;

/**
 * The map that the window opens with, in a form that loads without parsing. The build runs this class to pack the map's
 * plain files into resources, so the form belongs to one build and needs no version.
 */
public final class PackedBundledMap {
    private static final String EXTENSION = ".packed";

    private PackedBundledMap() {}

    /** Takes the folder of the compiled classes. */
    public static void main(String[] arguments) throws IOException {
        Path folder =
                Path.of(arguments[0], PackedBundledMap.class.getPackageName().split("\\.", -1));
        for (TravelMode mode : TravelMode.values()) {
            ByteBuffer packed =
                    pack(new PlainMapReader(BundledMap.HELSINKI.parse(mode), Optional.empty()).read("", warning -> {
                        throw new IllegalStateException("packing would lose the warning: " + warning);
                    }));
            byte[] bytes = new byte[packed.remaining()];
            packed.get(bytes);
            OutputFile.writeIfChanged(folder.resolve(resourceOf(BundledMap.HELSINKI, mode)), bytes);
        }
    }

    /** Empty if the build has not packed this map. */
    static Optional<RoadMap> read(BundledMap.Stored map, TravelMode mode) {
        try (InputStream bytes = PackedBundledMap.class.getResourceAsStream(resourceOf(map, mode))) {
            return bytes == null
                    ? Optional.empty()
                    : Optional.of(unpack(new Unpacker(ByteBuffer.wrap(bytes.readAllBytes()))));
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }

    private static String resourceOf(BundledMap.Stored map, TravelMode mode) {
        return "maps/" + map.fileName(mode) + EXTENSION;
    }

    /** It holds no more of the scoring than its model. Roads with equal facts for walkers share one entry. */
    private static ByteBuffer pack(RoadMap map) {
        Network network = map.network();
        List<WalkFacts> facts = network.roads()
                .mapToObj(road -> network.info(road).walkFacts())
                .flatMap(Optional::stream)
                .toList();
        Map<WalkFacts, Integer> table = new LinkedHashMap<>();
        facts.forEach(each -> table.putIfAbsent(each, table.size()));
        Packer out = new Packer(Integer.MAX_VALUE)
                .ints(facts.stream()
                        .mapToInt(each -> requireNonNull(table.get(each)))
                        .toArray());
        out.part(() -> out.list(table.keySet(), each -> packFacts(each, out)));
        PackedMap.pack(map, out.constant(map.safety().scoring().model()));
        return out.packed();
    }

    private static RoadMap unpack(Unpacker in) {
        int[] entries = in.ints();
        Supplier<Unpacker> part = in.part();
        Lazy<List<WalkFacts>> table = new Lazy<>(() -> {
            Unpacker facts = part.get();
            return facts.list(() -> unpackFacts(facts));
        });
        Scoring scoring = Scoring.DEFAULT.withModel(in.constant(Scoring.Model.values()));
        return PackedMap.unpack(
                in, entries.length == 0 ? null : road -> () -> table.get().get(entries[road]), scoring);
    }

    private static void packFacts(WalkFacts facts, Packer out) {
        out.constant(facts.sidewalk())
                .optional(facts.beside(), street -> packStreet(street, out))
                .list(facts.crossings(), crossing -> packStreet(crossing.street(), out)
                        .constant(crossing.control())
                        .flag(crossing.junction()))
                .constant(facts.lighting())
                .flag(facts.covered())
                .flag(facts.steps());
    }

    private static WalkFacts unpackFacts(Unpacker in) {
        return new WalkFacts(
                in.constant(WalkFacts.Sidewalk.values()),
                in.optional(() -> WalkFacts.Street.of(in.info())),
                in.list(() -> new WalkFacts.Crossing(
                        WalkFacts.Street.of(in.info()), in.constant(WalkFacts.Control.values()), in.flag())),
                in.constant(WalkFacts.Lighting.values()),
                in.flag(),
                in.flag());
    }

    private static Packer packStreet(WalkFacts.Street street, Packer out) {
        return out.info(new RoadInfo(street.name(), street.roadClass(), street.speedLimitKmh()));
    }
}
