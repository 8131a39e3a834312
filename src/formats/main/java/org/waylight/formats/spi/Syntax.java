package org.waylight.formats.spi;

import java.util.Optional;
import java.util.regex.Pattern;

/** What a file is written in, judged by its first bytes and not by its name. */
public enum Syntax {
    XML,
    JSON,
    /** Any other text, such as a table. */
    TEXT,
    /** Binary data, or text that is damaged. Only a format that recognises its own mark can read it. */
    OTHER;

    private static final Pattern COMMENT_BEFORE_JSON = Pattern.compile("(?s)(//|/\\*|```)[^\n]*\n\\s*[{\\[].*");

    /** Takes the decoded beginning of a file, without leading white space. */
    static Syntax of(String head) {
        if (countControls(head) > 0 || COMMENT_BEFORE_JSON.matcher(head).matches()) {
            return OTHER;
        }
        if (head.startsWith("<")) {
            return XML;
        }
        return head.startsWith("{") || head.startsWith("[") ? JSON : TEXT;
    }

    /** What is likely to be wrong with a file of the syntax {@link #OTHER}, if its beginning shows that. */
    static Optional<String> diagnose(String head) {
        if (head.startsWith("PK") && head.contains("\0")) {
            return Optional.of("this archive is damaged, or lies inside another; unpack it first");
        }
        if (countControls(head) == 1 && head.indexOf('\0') > 0) {
            long line = head.substring(0, head.indexOf('\0') + 1).lines().count();
            return Optional.of("line " + line + ": it holds a zero byte, which no text has; the file may be damaged");
        }
        if (COMMENT_BEFORE_JSON.matcher(head).matches()) {
            return Optional.of("line 1: JSON allows no comment or Markdown fence round it; remove them");
        }
        return Optional.empty();
    }

    private static long countControls(String text) {
        return text.chars().filter(letter -> letter < '\t').count();
    }
}
