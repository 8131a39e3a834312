package org.waylight.formats.io;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import org.waylight.engine.map.InputException;
import org.waylight.engine.search.Limits;
import org.waylight.engine.search.PageFile;
import org.waylight.engine.search.Solver;

/**
 * A {@link PageFile} on disk, for searches that count their page reads. The file is deleted at once where the system
 * allows that, and else on exit.
 */
public final class TempPageFile implements PageFile {
    /** A FileChannel would not do, since it closes for good when a search is cancelled by interrupting its thread. */
    private final RandomAccessFile file;

    private long length;

    private TempPageFile() {
        try {
            File path = Files.createTempFile("waylight-", ".pages").toFile();
            file = new RandomAccessFile(path, "rw");
            if (!path.delete()) {
                path.deleteOnExit();
            }
        } catch (IOException failure) {
            throw explained(failure);
        }
    }

    /** A solver whose pages go to disk. */
    public static Solver newSolver() {
        return new Solver(Limits.DEFAULT, TempPageFile::new);
    }

    @Override
    public void append(byte[] page) {
        try {
            file.seek(length);
            file.write(page);
            length += page.length;
        } catch (IOException failure) {
            throw explained(failure);
        }
    }

    @Override
    public byte[] read(int page) {
        try {
            byte[] bytes = new byte[PAGE_BYTES];
            file.seek((long) page * PAGE_BYTES);
            file.readFully(bytes);
            return bytes;
        } catch (IOException failure) {
            throw explained(failure);
        }
    }

    private static InputException explained(IOException failure) {
        return new InputException(
                "the traffic pages cannot be kept in the temporary folder: " + InputFile.describe(failure), failure);
    }
}
