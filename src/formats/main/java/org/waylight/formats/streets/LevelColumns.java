package org.waylight.formats.streets;

import java.util.List;
import java.util.regex.Pattern;
import org.waylight.engine.map.InputException;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Field;
import org.waylight.formats.features.Table;
import org.waylight.formats.io.Ids;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.Column;

/**
 * Finds the columns that say at what height a street runs: one level for the whole of it, or a z-level for each end.
 * Streets that meet on the drawing at different z-levels pass over each other.
 */
public final class LevelColumns {
    private static final String LEVEL = "(z?lev(el)?|elev|lvl|z|grade\\w*)";
    private static final Pattern AT_START =
            Pattern.compile("^((f|fr|from|start|ref|begin)" + LEVEL + "|(node)?" + LEVEL + "(f|from|start))$");
    private static final Pattern AT_END =
            Pattern.compile("^((t|to|end|nref)" + LEVEL + "|(node)?" + LEVEL + "(t|to|end))$");
    private static final Pattern WHOLE = Pattern.compile("^(layer|level|zlev(el)?|niveau|nivel|ebene|possol)$");

    private final Field start;
    private final Field end;
    private final Field whole;

    LevelColumns(Table table) {
        boolean hasBoth = table.first(AT_START, LevelColumns::areLevels).isPresent()
                && table.first(AT_END, LevelColumns::areLevels).isPresent();
        start = table.pick(
                Column.FROM_LEVEL, () -> hasBoth ? table.first(AT_START, LevelColumns::areLevels) : Field.NONE);
        end = table.pick(Column.TO_LEVEL, () -> hasBoth ? table.first(AT_END, LevelColumns::areLevels) : Field.NONE);
        if (start.isPresent() != end.isPresent()) {
            throw new InputException("z-levels need a column for each end, as \"from_level\" and \"to_level\"");
        }
        // In a drawing exported from CAD, "layer" holds a name and not a height.
        whole = table.pick(
                Column.LEVEL, () -> table.first(WHOLE, Table.mostly(value -> Math.abs(Text.number(value)) < 10)));
    }

    /** The z-level of a row's first point; empty for the ground. */
    public String atStart(Attributes row) {
        return levelOf(start, row);
    }

    public String atEnd(Attributes row) {
        return levelOf(end, row);
    }

    /** The level of the whole row; empty for the ground. */
    public String ofWhole(Attributes row) {
        return levelOf(whole, row);
    }

    private static String levelOf(Field field, Attributes row) {
        String level = Ids.plain(field.of(row));
        return level.equals("0") || Text.isMissing(level) ? "" : level;
    }

    /** A level is a small whole number, or a letter as in New York's files. Heights in metres are none. */
    private static boolean areLevels(List<String> values) {
        return Table.mostly(value -> Ids.plain(value).matches("-?\\d|[A-Z*]")).test(values);
    }
}
