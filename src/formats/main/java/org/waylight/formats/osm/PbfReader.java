package org.waylight.formats.osm;

import com.google.protobuf.InvalidProtocolBufferException;
import crosby.binary.BinaryParser;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.function.IntUnaryOperator;
import java.util.zip.InflaterInputStream;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.InputFile;

/**
 * Reads OpenStreetMap's PBF format. It splits the file into blocks itself, because the library's own stream does not
 * notice when a file is cut short.
 */
final class PbfReader extends BinaryParser {
    /** The format's own limit on a block. */
    private static final int MAX_BLOCK_BYTES = 32 << 20;

    private static final int BLOCKS_AHEAD = 8;

    private static final Set<String> KNOWN_FEATURES = Set.of("OsmSchema-V0.6", "DenseNodes", "LocationsOnWays");

    private final OsmData data;

    private PbfReader(OsmData data) {
        this.data = data;
    }

    static void read(InputStream bytes, OsmData data) throws IOException {
        PbfReader reader = new PbfReader(data);
        DataInputStream input = new DataInputStream(bytes);
        // Another core decodes the next blocks while this one takes in what they hold.
        Deque<ForkJoinTask<Runnable>> ahead = new ArrayDeque<>();
        for (int number = 1; InputFile.peek(bytes, 1).length > 0; number++) {
            int block = number;
            try {
                Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(readBytes(input, input.readInt()));
                byte[] blob = readBytes(input, header.getDatasize());
                ahead.add(ForkJoinPool.commonPool().submit(() -> reader.decode(header.getType(), blob, block)));
            } catch (EOFException | InvalidProtocolBufferException | IndexOutOfBoundsException bad) {
                ahead.forEach(earlier -> earlier.join().run());
                throw faultIn(block, bad);
            }
            if (ahead.size() > BLOCKS_AHEAD) {
                ahead.remove().join().run();
            }
        }
        ahead.forEach(rest -> rest.join().run());
    }

    /** Decodes a block on any thread, and returns the step that takes it in, or that throws if it is faulty. */
    private Runnable decode(String type, byte[] blob, int block) {
        try {
            byte[] content = unpack(Fileformat.Blob.parseFrom(blob));
            if (type.equals("OSMHeader")) {
                Osmformat.HeaderBlock header = Osmformat.HeaderBlock.parseFrom(content);
                return () -> parse(header);
            }
            if (type.equals("OSMData")) {
                Osmformat.PrimitiveBlock elements = Osmformat.PrimitiveBlock.parseFrom(content);
                return () -> takeIn(elements, block);
            }
            return () -> {};
        } catch (IOException | InputException bad) {
            return () -> {
                throw faultIn(block, bad);
            };
        }
    }

    private void takeIn(Osmformat.PrimitiveBlock elements, int block) {
        try {
            parse(elements);
        } catch (IndexOutOfBoundsException bad) {
            throw faultIn(block, bad);
        }
    }

    private static InputException faultIn(int block, Exception cause) {
        if (cause instanceof InputException known) {
            return known;
        }
        return new InputException(
                cause instanceof EOFException
                        ? "the file is cut short in block " + block
                        : "block " + block + " is damaged",
                cause);
    }

    private static byte[] readBytes(DataInputStream input, int count) throws IOException {
        byte[] bytes = new byte[Objects.checkIndex(count, MAX_BLOCK_BYTES)];
        input.readFully(bytes);
        return bytes;
    }

    private static byte[] unpack(Fileformat.Blob blob) throws IOException {
        if (blob.hasRaw()) {
            return blob.getRaw().toByteArray();
        }
        if (!blob.hasZlibData()) {
            throw new InputException("its blocks are compressed with something other than zlib");
        }
        try (InputStream inflated = new InflaterInputStream(blob.getZlibData().newInput())) {
            return inflated.readNBytes(MAX_BLOCK_BYTES);
        }
    }

    @Override
    protected void parse(Osmformat.HeaderBlock header) {
        if (header.hasBbox()) {
            Osmformat.HeaderBBox nanodegrees = header.getBbox();
            data.addBounds(
                    nanodegrees.getLeft() / 1e9,
                    nanodegrees.getBottom() / 1e9,
                    nanodegrees.getRight() / 1e9,
                    nanodegrees.getTop() / 1e9);
        }
        for (String feature : header.getRequiredFeaturesList()) {
            if (feature.equals("HistoricalInformation")) {
                throw OsmData.history();
            }
            if (!KNOWN_FEATURES.contains(feature)) {
                throw new InputException(
                        "it needs \"" + feature + "\", which Waylight does not read; use a plain extract");
            }
        }
    }

    @Override
    protected void parseDense(Osmformat.DenseNodes nodes) {
        // Ids and coordinates are stored as differences, and the tags of all nodes in one list with 0 between them.
        long id = 0;
        long latitude = 0;
        long longitude = 0;
        int at = 0;
        for (int i = 0; i < nodes.getIdCount(); i++) {
            id += nodes.getId(i);
            latitude += nodes.getLat(i);
            longitude += nodes.getLon(i);
            int first = at;
            while (at < nodes.getKeysValsCount() && nodes.getKeysVals(at) != 0) {
                at += 2;
            }
            Map<String, String> tags = at == first
                    ? Map.of()
                    : tags(
                            (at - first) / 2,
                            tag -> nodes.getKeysVals(first + 2 * tag),
                            tag -> nodes.getKeysVals(first + 2 * tag + 1));
            at++;
            data.addNode(id, parseLon(longitude), parseLat(latitude), tags);
        }
    }

    @Override
    protected void parseNodes(List<Osmformat.Node> nodes) {
        for (Osmformat.Node node : nodes) {
            data.addNode(
                    node.getId(),
                    parseLon(node.getLon()),
                    parseLat(node.getLat()),
                    tags(node.getKeysCount(), node::getKeys, node::getVals));
        }
    }

    @Override
    protected void parseWays(List<Osmformat.Way> ways) {
        for (Osmformat.Way way : ways) {
            long[] nodes = new long[way.getRefsCount()];
            long id = 0;
            long latitude = 0;
            long longitude = 0;
            for (int i = 0; i < nodes.length; i++) {
                id += way.getRefs(i);
                nodes[i] = id;
                if (way.getLatCount() == nodes.length) {
                    latitude += way.getLat(i);
                    longitude += way.getLon(i);
                    // Osmium writes a position off the Earth for a node that it lacked.
                    if (Math.abs(parseLat(latitude)) <= 90) {
                        data.locateNode(id, parseLon(longitude), parseLat(latitude));
                    }
                }
            }
            data.addWay(way.getId(), nodes, tags(way.getKeysCount(), way::getKeys, way::getVals), Optional.empty());
        }
    }

    @Override
    protected void parseRelations(List<Osmformat.Relation> relations) {
        for (Osmformat.Relation relation : relations) {
            List<OsmData.Member> members = new ArrayList<>();
            long id = 0;
            for (int i = 0; i < relation.getMemidsCount(); i++) {
                id += relation.getMemids(i);
                members.add(new OsmData.Member(
                        OsmData.Type.valueOf(relation.getTypes(i).name()), id, getStringById(relation.getRolesSid(i))));
            }
            data.addRelation(
                    relation.getId(),
                    members,
                    tags(relation.getKeysCount(), relation::getKeys, relation::getVals),
                    Optional.empty());
        }
    }

    @Override
    public void complete() {}

    private Map<String, String> tags(int count, IntUnaryOperator keys, IntUnaryOperator values) {
        String[] pairs = new String[2 * count];
        for (int i = 0; i < count; i++) {
            pairs[2 * i] = getStringById(keys.applyAsInt(i));
            pairs[2 * i + 1] = getStringById(values.applyAsInt(i));
        }
        return new PbfTags(pairs);
    }
}
