package org.waylight.formats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.FileRole;

/** When incidents happened, and of what kind they are, under any header. */
class IncidentColumnsTest extends FileCase {
    private OpenedMap withIncidents(String file, Object... options) {
        return open(
                write("a.osm", osm("1 2 3 4 5 highway=path")),
                Stream.concat(Stream.of("incidents", file), Stream.of(options)).toArray());
    }

    /** The cells are parted by tabs, and the position is added. */
    private OpenedMap table(String header, List<String> rows, Object... options) {
        return withIncidents(
                write(
                        "i.tsv",
                        header + "\tlat\tlon\n"
                                + rows.stream()
                                        .map(row -> row + "\t50\t8.001\n")
                                        .collect(joining())),
                options);
    }

    private static List<String> moments(OpenedMap opened) {
        return opened.map().incidents().all().stream()
                .map(incident ->
                        (Objects.toString(incident.date(), "") + " " + Objects.toString(incident.time(), "")).strip())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "OCCUR_DATE|06/16/2021|2021-06-16",
                "K1|2016-11-25T18:45:00|2016-11-25 18:45",
                "K1|2016-11-25 18:45:00+02:00|2016-11-25 18:45",
                "K1|16.06.2021 17.30|2021-06-16 17:30",
                "K1|16/06/2021 17h30|2021-06-16 17:30",
                "K1|Mi., 16.06.2021 17:30 Uhr|2021-06-16 17:30",
                "K1|6/16/21 5:30 p.m.|2021-06-16 17:30",
                "K1|June 16, 2021 5 PM|2021-06-16 17:00",
                "K1|16-JUN-21|2021-06-16",
                "K1|16JUN2021:17:30:00|2021-06-16 17:30",
                "K1|Wed Jun 16 17:30:00 CEST 2021|2021-06-16 17:30",
                "K1|3. März 2021|2021-03-03",
                "K1|1er août 2021|2021-08-01",
                "K1|16 de diciembre de 2021|2021-12-16",
                "K1|16 czerwca 2021|2021-06-16",
                "K1|16 июня 2021|2021-06-16",
                "K1|16 Ιουνίου 2021|2021-06-16",
                "K1|2021年6月16日 17時30分|2021-06-16 17:30",
                "K1|２０２１／０６／１６|2021-06-16",
                "K1|20210616|2021-06-16",
                "K1|202106161730|2021-06-16 17:30",
                "K1|20210616T173000|2021-06-16 17:30",
                "K1|1322370000000|2011-11-27 05:00",
                "timestamp|1322370123|2011-11-27 05:02",
                "Datum|44363|2021-06-16",
                "fecha|44363.75|2021-06-16 18:00",
                "Month|2021-06|2021-06-01",
                "Jahr|2021|2021-01-01",
                "date|06/16/2021 12:00:00 AM|2021-06-16",
                "case_id|44363|''",
                "case_id|1322370000123|''",
                "case_id|202106|''",
                "address|16 Main 2021|''"
            })
    void aDateIsKnownByItsValue(String header, String cell, String moment) {
        assertThat(moments(table(header, List.of(cell)))).containsExactly(moment);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time|1730|5|17:30|00:05",
                "TIME OCC|0005|0017|00:05|00:17",
                "USTUNDE|17|5|17:00|05:00",
                "hora|17.30|5.05|17:30|05:05",
                "hour|17.5|5.25|17:30|05:15",
                "Uhrzeit|0.75|0.5|18:00|12:00",
                "time|173000|500|17:30|00:05",
                "time|0530P|1205A|17:30|00:05",
                "K2|17:30:00|5:05 AM|17:30|05:05",
                "K2|17:00-17:59|24:00|17:00|00:00",
                "time|1899-12-30 17:30:00|1899-12-30 05:05:00|17:30|05:05"
            })
    void aTimeBesideADateAtMidnightIsReadByItsWholeColumn(
            String header, String first, String second, String one, String other) {
        OpenedMap opened = table("date\t" + header, List.of("11/25/2022 0:00\t" + first, "11/25/2022 0:00\t" + second));
        assertThat(moments(opened)).containsExactly("2022-11-25 " + one, "2022-11-25 " + other);
        assertThat(warnings(opened)).doesNotContain("UTC", "unreadable");
    }

    @Test
    void hoursWithNoTellingNameAreKnownByGoingRoundTheClockAndCountsAreNot() {
        OpenedMap opened = table(
                "NB_VICTIME\tK2",
                IntStream.range(0, 96).mapToObj(i -> i % 3 + "\t" + i % 24).toList());
        assertThat(report(opened, FileRole.INCIDENTS).columns())
                .containsEntry(Column.TIME, "K2")
                .doesNotContainKey(Column.DATE);
    }

    @Test
    void theDayItHappenedWinsOverTheDayOfTheReportAndPartsArePutTogether() {
        assertThat(moments(table("Date Rptd\tDATE OCC", List.of("2021-07-01\t2021-06-16"))))
                .containsExactly("2021-06-16");
        OpenedMap parts = table("UJAHR\tUMONAT\tUSTUNDE\tUWOCHENTAG", List.of("2021\t06\t17\t4"));
        assertThat(moments(parts)).containsExactly("2021-06-01 17:00");
        assertThat(report(parts, FileRole.INCIDENTS).columns()).containsEntry(Column.DATE, "UJAHR, UMONAT");
    }

    @Test
    void anAmbiguousDateIsNeverGuessed() {
        assertThat(warnings(table("date", List.of("03/04/2024")))).contains("without a date", "line 2", "dateOrder");
        assertThat(moments(table("date", List.of("03/04/2024"), "dateOrder", "dmy")))
                .containsExactly("2024-04-03");
        assertThat(moments(table("date", List.of("03/04/2024", "03/14/2024"))))
                .containsExactly("2024-03-04", "2024-03-14");
    }

    @ParameterizedTest
    @CsvSource({
        "when, 2024-07-15T22:30:00Z",
        "when, 2024/07/15 22:30:00+00",
        "when, 2024-07-15 22:30 UTC",
        "when, 1721082600000",
        "time_utc, 2024-07-15 22:30"
    })
    void timesInUtcNeedATimeZoneAndSaySo(String header, String cell) {
        assertThat(warnings(table(header, List.of(cell)))).contains("UTC", "timezone");
        OpenedMap local = table(header, List.of(cell), "timezone", "Europe/Berlin");
        assertThat(moments(local)).containsExactly("2024-07-16 00:30");
        assertThat(warnings(local)).doesNotContain("UTC");
    }

    @Test
    void localMidnightInUtcIsADateAndNoTime() {
        List<String> rows = IntStream.rangeClosed(1, 5)
                .mapToObj(day -> "2024-07-0" + day + "T22:00:00Z")
                .toList();
        assertThat(moments(table("date", rows))).startsWith("2024-07-02", "2024-07-03");
        assertThatThrownBy(() -> table("date", rows, "timezone", "Berlin"))
                .hasMessageContaining("such as Europe/Berlin");
    }

    @Test
    void aFilterWithNothingToWorkOnSaysSo() {
        assertThat(warnings(table("kind", List.of("theft"), "firstDay", "2024-01-01", "hours", "day")))
                .contains("No incident has a date", "No incident has a time");
        assertThat(warnings(table("date", List.of("2024-03-31", ""), "lastDay", "2024-12-31")))
                .contains("Counted 1 incident with no date");
        assertThat(warnings(table("date", List.of("2020-03-31"), "firstDay", "2024-01-01")))
                .contains("No incident passes");
        assertThatThrownBy(() -> table("id", List.of("1"), "weights", Map.of("theft", 2)))
                .hasMessageContaining("no column of kinds");
    }

    @ParameterizedTest
    @ValueSource(strings = {"TIPO_ACID", "OFNS_DESC", "Deliktart", "K3"})
    void kindsAreFoundAndTidied(String header) {
        List<String> rows = List.of("1\tStreet\u00A0theft", "2\tStreet  theft", "3\tVol a\u0300 vélo", "4\tVol à vélo");
        assertThat(table("nr\t" + header, rows).map().incidents().kinds())
                .isEqualTo(Map.of("Street theft", 2, "Vol à vélo", 2));
    }

    /** The styles are a built-in date, a built-in time, and three custom formats. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "false|s='1'><v>44363|s='2'><v>0.74999999|2021-06-16 18:00",
                "true|s='1'><v>42901|s='3'><v>0.7291666666|2021-06-16 17:30",
                "false|t='d'><v>2021-06-16T00:00:00|t='d'><v>17:30:00|2021-06-16 17:30",
                "false|s='5'><v>44363|s='4'><v>0.25|2021-06-16 06:00"
            })
    void aSpreadsheetsDatesAndTimesAreReadInEveryForm(boolean from1904, String date, String time, String moment) {
        String header = Stream.of("K1", "K2", "lat", "lon")
                .map("<c t='inlineStr'><is><t>%s</t></is></c>"::formatted)
                .collect(joining());
        byte[] book = zipOf(
                "xl/workbook.xml",
                        "<workbook><workbookPr date1904='" + from1904
                                + "'/><sheets><sheet name='A' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Target='/xl/worksheets/s.xml'/></Relationships>",
                "xl/styles.xml",
                        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='h AM/PM'/><numFmt "
                                + "numFmtId='165' formatCode='[h]:mm'/>"
                                + "<numFmt numFmtId='166' formatCode='[$-407]d/ mmm'/><numFmt numFmtId='167' "
                                + "formatCode='0.0&quot; deg&quot;'/></numFmts>"
                                + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs>"
                                + Stream.of(0, 14, 20, 164, 165, 166, 167)
                                        .map("<xf numFmtId='%d'/>"::formatted)
                                        .collect(joining())
                                + "</cellXfs></styleSheet>",
                "xl/worksheets/s.xml",
                        "<worksheet><sheetData><row>" + header + "</row><row><c " + date + "</v></c><c " + time
                                + "</v></c><c s='6'><v>50</v></c><c><v>8.001</v></c></row></sheetData></worksheet>");
        assertThat(moments(withIncidents(write("i.xlsx", book)))).containsExactly(moment);
    }
}
