package org.waylight.cli.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            Windows 11 | sun.stdout.encoding=cp437                    | false | IBM437
            Windows 11 | sun.stderr.encoding=cp437                    | false | none
            Windows 11 | stdout.encoding=cp850;native.encoding=Cp1252  | false | IBM850
            Windows 11 | stdout.encoding=Cp1252;native.encoding=Cp1252 | false | none
            Windows 11 | stdout.encoding=MS932;native.encoding=MS932   | true  | windows-31j
            Windows 11 | sun.stdout.encoding=cp65001                  | true  | none
            Linux      | sun.stdout.encoding=ANSI_X3.4-1968           | true  | none
            """)
    void onlyAConsoleOfWindowsHasACodePage(String name, String properties, boolean isTerminal, String expected)
            throws IOException {
        Properties system = new Properties();
        system.load(new StringReader(properties.replace(';', '\n')));
        system.setProperty("os.name", name);

        assertThat(Terminal.codePageOf("stdout", system, () -> isTerminal)
                        .map(Charset::name)
                        .orElse("none"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            IBM437       | Töölö → “Hôtel Šárka” … α ≤ 1 | Töölö -> "Hôtel Sárka" ... α ≤ 1
            windows-1252 | Töölö → “Hôtel Šárka” … α ≤ 1 | Töölö -> “Hôtel Šárka” … alpha <= 1
            IBM866       | Töölö, Москва, 東京 😀        | Toolo, Москва, ?? ?
            """)
    void whatACodePageLacksIsSpeltPlainly(String name, String text, String shown) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter console = new PrintWriter(new CodePageWriter(bytes, Charset.forName(name)))) {
            console.print(text);
        }

        assertThat(bytes.toString(Charset.forName(name))).isEqualTo(shown);
    }
}
