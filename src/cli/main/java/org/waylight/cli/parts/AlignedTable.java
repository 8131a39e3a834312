package org.waylight.cli.parts;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Rows of text, printed in aligned columns. */
public final class AlignedTable {
    private final List<List<String>> rows = new ArrayList<>();
    private final Set<Integer> rightAligned;

    /** Takes the indices of the columns that hold numbers, and are therefore aligned right. */
    public AlignedTable(Integer... rightAligned) {
        this.rightAligned = Set.of(rightAligned);
    }

    /** Replaces control characters by spaces, so that text from a file cannot steer the terminal. */
    public static String withoutControls(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    public void add(String... cells) {
        rows.add(Arrays.stream(cells).map(AlignedTable::withoutControls).toList());
    }

    public void print(PrintWriter out) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.add(rightAligned.contains(column) ? padding + row.get(column) : row.get(column) + padding);
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
