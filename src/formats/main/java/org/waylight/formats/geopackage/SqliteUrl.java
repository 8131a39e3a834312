package org.waylight.formats.geopackage;

import java.net.URI;

/** The JDBC address of a database in a file. */
final class SqliteUrl {
    private SqliteUrl() {}

    /**
     * Java writes a file on a share of Windows as {@code file://server/share/a.gpkg}, and SQLite refuses an address
     * with a host. It takes the same file with no host and a path that begins with two slashes.
     */
    static String of(URI file) {
        String host = file.getRawAuthority();
        return "jdbc:sqlite:file://" + (host == null ? "" : "//" + host) + file.getRawPath();
    }
}
