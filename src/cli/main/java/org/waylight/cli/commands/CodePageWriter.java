package org.waylight.cli.commands;

import static java.util.Map.entry;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Map;

/**
 * Writes to a console of Windows in its code page. A sign that the code page lacks is spelt in ASCII, and a letter
 * loses its accent. Anything else becomes a question mark.
 */
final class CodePageWriter extends FilterWriter {
    private static final Map<Character, String> SPELLINGS = Map.ofEntries(
            entry('‘', "'"),
            entry('’', "'"),
            entry('“', "\""),
            entry('”', "\""),
            entry('–', "-"),
            entry('—', "-"),
            entry('−', "-"),
            entry('·', "."),
            entry('×', "x"),
            entry('→', "->"),
            entry('←', "<-"),
            entry('▸', ">"),
            entry('≤', "<="),
            entry('≥', ">="),
            entry('≠', "!="),
            entry('∞', "inf"),
            entry('©', "(c)"),
            entry('✓', "+"),
            entry('✗', "x"),
            entry('α', "alpha"),
            entry('τ', "tau"),
            entry('µ', "u"));

    private final CharsetEncoder codePage;

    CodePageWriter(OutputStream bytes, Charset codePage) {
        super(new OutputStreamWriter(bytes, codePage));
        this.codePage = codePage.newEncoder();
    }

    @Override
    public void write(int letter) throws IOException {
        char wanted = (char) letter;
        if (codePage.canEncode(wanted) || Character.isSurrogate(wanted)) {
            out.write(letter);
        } else {
            String plain = Normalizer.normalize(String.valueOf(wanted), Normalizer.Form.NFKD)
                    .replaceAll("\\p{M}", "");
            out.write(SPELLINGS.getOrDefault(wanted, plain));
        }
    }

    @Override
    public void write(String text, int from, int length) throws IOException {
        for (int i = from; i < from + length; i++) {
            write(text.charAt(i));
        }
    }

    @Override
    public void write(char[] letters, int from, int length) throws IOException {
        write(new String(letters, from, length), 0, length);
    }
}
