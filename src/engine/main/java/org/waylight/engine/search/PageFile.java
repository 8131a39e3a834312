package org.waylight.engine.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Numbered pages of one size, for an index that is kept on disk. The engine touches no file, so whoever makes the
 * solver provides these.
 */
public interface PageFile {
    int PAGE_BYTES = 4096;

    /** For a solver that was given no other: the pages stay in memory, and reads are counted all the same. */
    static PageFile inMemory() {
        List<byte[]> pages = new ArrayList<>();
        return new PageFile() {
            @Override
            public void append(byte[] page) {
                pages.add(page.clone());
            }

            @Override
            public byte[] read(int page) {
                return pages.get(page);
            }
        };
    }

    void append(byte[] page);

    byte[] read(int page);
}
