package org.waylight.formats.io;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/** An {@link XmlHandler} for formats that keep their values as the text of elements. Names lose their prefixes. */
public abstract class XmlTextHandler extends XmlHandler {
    private final Deque<String> openElements = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();

    protected abstract void begin(String element, org.xml.sax.Attributes attributes);

    /** The content is the text since the last start tag, without the space round it. The root's parent is empty. */
    protected abstract void end(String element, String parent, String content);

    /** Whether an element of this name has begun and not yet ended. */
    protected final boolean isInside(String element) {
        return openElements.contains(element);
    }

    @Override
    public final void startElement(String uri, String localName, String name, org.xml.sax.Attributes attributes) {
        text.setLength(0);
        openElements.push(localName(name));
        begin(localName(name), attributes);
    }

    @Override
    public final void characters(char[] letters, int start, int length) {
        text.append(letters, start, length);
    }

    @Override
    public final void endElement(String uri, String localName, String name) {
        String element = openElements.pop();
        end(element, Objects.toString(openElements.peek(), ""), text.toString().strip());
    }
}
