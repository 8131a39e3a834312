package org.waylight.formats.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.FileRole;

/** Collects the {@link ImportReport} of one file while it is read. */
public final class ImportLog {
    private record Cause(String noun, String words) {}

    private final Map<Column, String> columns;
    private final Map<Cause, Long> leftOut;
    private final Set<Cause> worrying;
    private final Set<String> notes;
    private final Set<String> warnings;
    private Optional<OneWayCodes> oneWayCodes = Optional.empty();

    public ImportLog() {
        this(new LinkedHashMap<>(), new LinkedHashSet<>(), new LinkedHashSet<>(), new LinkedHashSet<>());
    }

    private ImportLog(Map<Cause, Long> leftOut, Set<Cause> worrying, Set<String> notes, Set<String> warnings) {
        this.columns = new EnumMap<>(Column.class);
        this.leftOut = leftOut;
        this.worrying = worrying;
        this.notes = notes;
        this.warnings = warnings;
    }

    /** A log that adds to this one all but its columns. It is for the places or vertices that come with the roads. */
    public ImportLog forSecondTable() {
        return new ImportLog(leftOut, worrying, notes, warnings);
    }

    /** Takes a whole sentence on something that the user should check. */
    public void warn(String sentence) {
        warnings.add(sentence);
    }

    /** Takes a whole sentence that only the report shows. */
    public void note(String sentence) {
        notes.add(sentence);
    }

    public void used(Column meaning, String column) {
        columns.put(meaning, column);
    }

    public void used(OneWayCodes codes) {
        oneWayCodes = Optional.of(codes);
    }

    /** Counts features that are left out as a matter of course, such as the footways in a map for cars. */
    public void leaveOut(long count, String noun, String cause) {
        if (count > 0) {
            leftOut.merge(new Cause(noun, cause), count, Long::sum);
        }
    }

    /** Counts features that the user may have expected on the map, and warns of them. */
    public void leaveOutAndWarn(long count, String noun, String cause) {
        leaveOut(count, noun, cause);
        if (count > 0) {
            worrying.add(new Cause(noun, cause));
        }
    }

    /** Warns of each column that the user chose and that no reader had a use for. */
    public void warnOfUnused(Map<Column, String> chosen) {
        new TreeMap<>(chosen).forEach((meaning, name) -> {
            if (!name.isEmpty() && !columns.containsKey(meaning)) {
                warn("The column \"" + name + "\" was chosen for " + Words.of(meaning)
                        + ", which means nothing in this file.");
            }
        });
    }

    public ImportReport report(String file, FileRole role) {
        Stream<String> losses = worrying.stream().map(this::countOf).map(ImportLog::sentenceFor);
        return new ImportReport(
                file,
                role,
                Collections.unmodifiableMap(new EnumMap<>(columns)),
                leftOut.keySet().stream()
                        .map(this::countOf)
                        .sorted(Comparator.comparingLong(each -> -each.count()))
                        .toList(),
                List.copyOf(notes),
                Stream.concat(losses, warnings.stream()).toList(),
                oneWayCodes);
    }

    static String sentenceFor(ImportReport.LeftOut features) {
        return "Left out " + features.inWords() + ".";
    }

    private ImportReport.LeftOut countOf(Cause cause) {
        return new ImportReport.LeftOut(leftOut.getOrDefault(cause, 0L), cause.noun, cause.words);
    }
}
