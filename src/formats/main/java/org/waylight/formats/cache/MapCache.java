package org.waylight.formats.cache;

import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.PackedMap;
import org.waylight.engine.map.Packer;
import org.waylight.engine.map.Unpacker;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.io.OutputFile;

/**
 * A folder of packed maps, each under a key made of its file's name and content, the options that it was read with, and
 * the build of Waylight. An entry that is missing, damaged or cannot be written is only a miss. Several processes may
 * share the folder.
 *
 * <p>An entry holds its whole key, the packed map, and a checksum of both. Its file's time is that of its last use.
 */
public final class MapCache {
    /** The environment variable that gives the most megabytes that the entries may take. 0 turns the cache off. */
    public static final String SIZE_VARIABLE = "WAYLIGHT_MAP_CACHE";

    private static final String FOLDER = "opened-maps";
    private static final long USUAL_MEGABYTES = 500;

    /** An entry is packed and read in one array, which may take no more than one part in so many of the heap. */
    private static final int HEAP_PARTS = 16;

    private static volatile Optional<MapCache> inUse = Optional.empty();

    private final Path folder;
    private final long mostBytes;
    private final String build;

    /** The thread that writes the newest entry, after waiting for the one before it. */
    private @Nullable Thread writer;

    public MapCache(Path folder, long mostBytes, String build) {
        this.folder = folder;
        this.mostBytes = mostBytes;
        this.build = build;
    }

    /**
     * Makes this process use the cache in a home folder, unless the user has turned it off. The process then waits, as
     * it ends, for an entry that is being written.
     */
    public static void useIn(Path home, Consumer<String> warn) {
        long megabytes = megabytesOf(System.getenv(SIZE_VARIABLE), warn);
        if (megabytes > 0) {
            try {
                String build = Fingerprint.ofCode(MapCache.class, PackedMap.class);
                MapCache cache = new MapCache(home.resolve(FOLDER), megabytes * 1_000_000, build);
                Runtime.getRuntime().addShutdownHook(new Thread(cache::finishWriting));
                inUse = Optional.of(cache);
            } catch (IOException | RuntimeException unknownBuild) {
                // Without a fingerprint of this build, an entry could be taken for one of another.
                inUse = Optional.empty();
            }
        }
    }

    public static Optional<MapCache> inUse() {
        return inUse;
    }

    static long megabytesOf(@Nullable String setting, Consumer<String> warn) {
        if (setting == null || setting.isBlank()) {
            return USUAL_MEGABYTES;
        }
        if (setting.strip().matches("\\d{1,9}")) {
            return Long.parseLong(setting.strip());
        }
        warn.accept(
                SIZE_VARIABLE + " must be a whole number of megabytes, not \"" + setting + "\", so no map is kept.");
        return 0;
    }

    /** The entry for a file as it is now, whether or not it exists; empty if the file cannot be read twice. */
    public Optional<Entry> entryFor(Path file, List<Object> options) {
        try {
            return Files.isRegularFile(file) ? Optional.of(new Entry(file, options)) : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** Waits until all that was to be stored has been. */
    public void finishWriting() {
        Thread last;
        synchronized (this) {
            last = writer;
        }
        awaitEnd(last);
    }

    private synchronized void inBackground(Runnable work) {
        Thread before = writer;
        writer = new Thread(
                () -> {
                    awaitEnd(before);
                    work.run();
                },
                "map cache");
        writer.setDaemon(true);
        writer.start();
    }

    private static void awaitEnd(@Nullable Thread thread) {
        try {
            if (thread != null) {
                thread.join();
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private int mostEntryBytes() {
        return (int) Math.min(Math.min(mostBytes, 1 << 30), Runtime.getRuntime().maxMemory() / HEAP_PARTS);
    }

    /** Deletes the files that were used longest ago, until the rest fit. Drafts that a crash left go the same way. */
    private void trim() {
        Map<File, Long> lastUse = HomeFolder.list(folder, "").stream()
                .map(Path::toFile)
                .collect(Collectors.toMap(file -> file, File::lastModified));
        long total = 0;
        for (Map.Entry<File, Long> entry : lastUse.entrySet().stream()
                .sorted(Map.Entry.<File, Long>comparingByValue().reversed())
                .toList()) {
            total += entry.getKey().length();
            if (total > mostBytes) {
                entry.getKey().delete();
            }
        }
    }

    private static int checksumOf(ByteBuffer bytes) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes.duplicate());
        return (int) checksum.getValue();
    }

    /** The place in the cache for one file and one way of reading it. */
    public final class Entry {
        private final Path source;
        private final String content;
        private final String key;
        private final Path file;

        private Entry(Path source, List<Object> options) throws IOException {
            this.source = source;
            content = Fingerprint.of(source);
            key = OptionText.of(List.of(build, String.valueOf(source.getFileName()), content, options));
            file = folder.resolve(new Fingerprint().add(key).toString());
        }

        /** What was stored, if it is there and whole. */
        public Optional<Unpacker> read() {
            try (RandomAccessFile stored = new RandomAccessFile(file.toFile(), "r")) {
                if (stored.length() < Integer.BYTES || stored.length() > mostEntryBytes()) {
                    return Optional.empty();
                }
                byte[] bytes = new byte[(int) stored.length() - Integer.BYTES];
                // In pieces, since each read goes through a native buffer of its size.
                for (int at = 0; at < bytes.length; at += 1 << 16) {
                    stored.readFully(bytes, at, Math.min(1 << 16, bytes.length - at));
                }
                Unpacker in = new Unpacker(ByteBuffer.wrap(bytes));
                if (bytes.length == 0
                        || stored.readInt() != checksumOf(ByteBuffer.wrap(bytes))
                        || !in.text().equals(key)) {
                    return Optional.empty();
                }
                file.toFile().setLastModified(System.currentTimeMillis());
                return Optional.of(in);
            } catch (IOException missing) {
                return Optional.empty();
            }
        }

        /**
         * Packs and writes a map on another thread. Nothing is stored if the file has changed since the key was made.
         */
        public void store(Consumer<Packer> pack) {
            inBackground(() -> {
                try {
                    OutputFile.makeFolder(folder);
                    if (Files.isWritable(folder) && Fingerprint.of(source).equals(content)) {
                        Packer out = new Packer(mostEntryBytes() - Integer.BYTES).texts(key);
                        pack.accept(out);
                        write(out.packed());
                        trim();
                    }
                } catch (IOException | InputException | BufferOverflowException notStored) {
                    // The map is open all the same, and will be read from its file again.
                }
            });
        }

        private void write(ByteBuffer packed) {
            OutputFile.write(file, bytes -> {
                Channels.newChannel(bytes).write(packed.duplicate());
                new DataOutputStream(bytes).writeInt(checksumOf(packed));
            });
        }
    }
}
