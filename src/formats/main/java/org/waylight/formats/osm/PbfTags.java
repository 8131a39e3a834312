package org.waylight.formats.osm;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The tags of one element of a PBF file. Immutable. An element has a few tags and the rules ask it for dozens that it
 * lacks, so they are kept in a plain array, with one bit for each key's hash that turns most misses away at once.
 */
final class PbfTags extends AbstractMap<String, String> {
    /** Each key is followed by its value. Of a key that is repeated, the last value counts. */
    private final String[] pairs;

    private final long hashBits;

    PbfTags(String[] pairs) {
        this.pairs = pairs;
        long bits = 0;
        for (int at = 0; at < pairs.length; at += 2) {
            bits |= 1L << pairs[at].hashCode();
        }
        hashBits = bits;
    }

    @Override
    public @Nullable String get(Object key) {
        if (key instanceof String text && (hashBits & 1L << text.hashCode()) != 0) {
            for (int at = pairs.length - 2; at >= 0; at -= 2) {
                if (pairs[at].equals(text)) {
                    return pairs[at + 1];
                }
            }
        }
        return null;
    }

    @Override
    public String getOrDefault(Object key, String absent) {
        String value = get(key);
        return value == null ? absent : value;
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public boolean isEmpty() {
        return pairs.length == 0;
    }

    @Override
    public Set<Entry<String, String>> entrySet() {
        Map<String, String> copy = new HashMap<>();
        for (int at = 0; at < pairs.length; at += 2) {
            copy.put(pairs[at], pairs[at + 1]);
        }
        return Collections.unmodifiableMap(copy).entrySet();
    }
}
