package org.waylight.formats;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Set;
import org.waylight.engine.map.InputException;

/** Checks the kinds of POI or incident that a user names. */
final class Kinds {
    private static final int SUGGESTED = 8;

    private Kinds() {}

    /** Refuses a kind that the map lacks. The known kinds must be ordered with the commonest first. */
    static void requireKnown(String what, Collection<String> kinds, Set<String> known) {
        for (String kind : kinds) {
            if (!known.contains(kind)) {
                String commonest = known.stream()
                        .filter(each -> !each.isEmpty())
                        .limit(SUGGESTED)
                        .collect(joining(", "));
                throw new InputException("no " + what + " is of the kind \"" + kind + "\""
                        + (known.isEmpty()
                                ? ""
                                : commonest.isEmpty()
                                        ? "; no column of kinds was found, so name one as \"kind\" among the columns"
                                        : "; the commonest kinds are " + commonest));
            }
        }
    }
}
