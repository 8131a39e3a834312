package org.waylight.formats.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** A file as it was at one moment, by which a later change to it can be noticed. */
public record FileVersion(Path file, long size, FileTime modified) {
    /** Something that was made from a file. */
    public interface Holder {
        FileVersion fileVersion();
    }

    /** The file as it is now. One that is missing, as it may be while it is built again, has the size 0. */
    public static FileVersion of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileVersion(file, attributes.size(), attributes.lastModifiedTime());
        } catch (IOException missing) {
            return new FileVersion(file, 0, FileTime.fromMillis(0));
        }
    }

    public String name() {
        return String.valueOf(file.getFileName());
    }
}
