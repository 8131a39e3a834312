package org.waylight.formats.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * The base of every XML reader: a SAX handler that parses safely and names the line in its errors. A DOCTYPE is
 * refused, so no entity is ever expanded or fetched.
 */
public abstract class XmlHandler extends DefaultHandler {

    private org.xml.sax.@Nullable Locator locator;

    public final void parse(InputStream bytes) throws IOException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(false);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            javax.xml.parsers.SAXParser parser = factory.newSAXParser();
            // Newer JDKs count every "&amp;" against limits that are meant for entities, which are off here.
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.maxElementDepth", Integer.toString(FileLimits.MOST_NESTING));
            parser.parse(sourceOf(bytes), this);
        } catch (SAXParseException bad) {
            String cause = String.valueOf(bad.getMessage());
            throw new InputException(
                    "line " + bad.getLineNumber() + ": "
                            + (cause.contains("DOCTYPE")
                                    ? "a DOCTYPE is not allowed"
                                    : "the XML is broken or cut short (" + cause + ")"),
                    bad);
        } catch (SAXException | ParserConfigurationException bad) {
            throw new InputException("the XML cannot be read: " + bad.getMessage(), bad);
        }
    }

    /** A byte-order mark overrules the declaration, which an editor that saves as UTF-16 leaves as it was. */
    private static InputSource sourceOf(InputStream stream) throws IOException {
        InputStream bytes = new BufferedInputStream(stream);
        String mark = new String(InputFile.peek(bytes, 2), StandardCharsets.ISO_8859_1);
        return mark.equals("\u00FF\u00FE") || mark.equals("\u00FE\u00FF")
                ? new InputSource(new InputStreamReader(bytes, StandardCharsets.UTF_16))
                : new InputSource(bytes);
    }

    @Override
    public final void setDocumentLocator(org.xml.sax.Locator position) {
        locator = position;
    }

    /** An element's name without the prefix of its namespace. */
    protected static String localName(String qualified) {
        return qualified.substring(qualified.indexOf(':') + 1);
    }

    protected final String line() {
        return "line " + lineNumber();
    }

    protected final int lineNumber() {
        return locator == null ? 0 : locator.getLineNumber();
    }

    /** The value of an attribute that is required. The parser rejects a text by throwing a NumberFormatException. */
    protected final <T> T value(org.xml.sax.Attributes attributes, String name, Function<String, T> parser) {
        String text = attributes.getValue(name);
        if (text == null) {
            throw new InputException(line() + ": \"" + name + "\" is missing");
        }
        try {
            return parser.apply(text.strip());
        } catch (NumberFormatException bad) {
            throw new InputException(line() + ": " + name + "=\"" + text + "\" is not a usable number", bad);
        }
    }

    /** An angle that must lie between minus and plus the limit. */
    protected final double degrees(org.xml.sax.Attributes attributes, String name, int limit) {
        return value(attributes, name, text -> {
            if (!(Math.abs(Text.number(text)) <= limit)) {
                throw new NumberFormatException();
            }
            return Text.number(text);
        });
    }
}
