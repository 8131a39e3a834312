package org.waylight.cli.batch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.waylight.formats.io.Words;
import org.waylight.formats.report.ImportReport;

/** Writes the reports on a map's files, for the reply to an {@code open} request. */
final class ReportJson {
    private ReportJson() {}

    static void write(List<ImportReport> reports, ArrayNode into) {
        for (ImportReport report : reports) {
            ObjectNode json = into.addObject().put("file", report.file()).put("role", Words.of(report.role()));
            ObjectNode columns = json.putObject("columns");
            report.columns().forEach((meaning, column) -> columns.put(Words.of(meaning), column));
            ArrayNode leftOut = json.putArray("leftOut");
            report.leftOut().forEach(some -> leftOut.addObject()
                    .put("count", some.count())
                    .put("what", some.noun())
                    .put("cause", some.cause()));
            report.notes().forEach(json.putArray("notes")::add);
            report.oneWayCodes()
                    .ifPresent(column -> column.codes().forEach(code -> json.withArrayProperty("onewayCodes")
                            .addObject()
                            .put("value", code.value())
                            .put("count", code.count())
                            .put("meaning", Words.of(code.meaning()))
                            .put("unclear", code.isUnclear())));
        }
    }
}
