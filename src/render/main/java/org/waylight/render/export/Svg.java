package org.waylight.render.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Font;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** A frame as vector graphics, drawn by the same painters as any picture. */
final class Svg {
    private static final String FONTS = "Inter, Helvetica, Arial, sans-serif";

    private Svg() {}

    static void write(Sheet sheet, OutputStream bytes) throws IOException {
        try {
            SVGGeneratorContext context = SVGGeneratorContext.createDefault(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument("http://www.w3.org/2000/svg", "svg", null));
            context.setComment(sheet.frames().get(0).backdrop().credit().replaceAll("[-\\p{Cc}]", " "));
            context.setPrecision(2);
            context.setImageHandler(new DefaultImageHandler() {
                @Override
                protected void handleHREF(RenderedImage image, Element element, SVGGeneratorContext unused) {
                    element.setAttributeNS(
                            "http://www.w3.org/1999/xlink", "xlink:href", "data:image/png;base64," + base64(image));
                }

                @Override
                protected void handleHREF(Image image, Element element, SVGGeneratorContext same) {
                    handleHREF((RenderedImage) image, element, same);
                }
            });
            Drawing graphics = new Drawing(context);
            graphics.setSVGCanvasSize(sheet.size());
            sheet.paint(graphics);
            Element root = graphics.getRoot();
            allowOtherFonts(root, graphics.textWidths.iterator());
            Writer text = new OutputStreamWriter(bytes, UTF_8);
            graphics.stream(root, text, false, false);
            text.flush();
        } catch (ParserConfigurationException missing) {
            throw new IllegalStateException(missing);
        }
    }

    /**
     * Few readers have Inter. So every font gets fallbacks, and every text the width that it was laid out with, which
     * keeps it inside its card in any font.
     */
    private static void allowOtherFonts(Element element, Iterator<Double> textWidths) {
        if (element.hasAttribute("font-family")) {
            element.setAttribute("font-family", FONTS);
        }
        if (element.getTagName().equals("text")) {
            element.setAttribute("textLength", String.format(Locale.ROOT, "%.2f", textWidths.next()));
            element.setAttribute("lengthAdjust", "spacingAndGlyphs");
        }
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                allowOtherFonts(child, textWidths);
            }
        }
    }

    private static String base64(RenderedImage image) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", png);
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        return Base64.getEncoder().encodeToString(png.toByteArray());
    }

    private static final class Drawing extends SVGGraphics2D {
        /** The width of each text, in the order of the document. */
        final List<Double> textWidths;

        Drawing(SVGGeneratorContext context) {
            super(context, false);
            textWidths = new ArrayList<>();
        }

        Drawing(Drawing original) {
            super(original);
            textWidths = original.textWidths;
        }

        @Override
        public Graphics create() {
            return new Drawing(this);
        }

        /** Inter's heavier weights and its italic are fonts of their own, which Batik would write as regular text. */
        @Override
        public void drawString(String text, float x, float y) {
            Font font = getFont();
            textWidths.add(font.getStringBounds(text, getFontRenderContext()).getWidth());
            String name = font.getPSName();
            setFont(font.deriveFont(
                    (name.contains("Bold") ? Font.BOLD : 0) | (name.contains("Italic") ? Font.ITALIC : 0)));
            super.drawString(text, x, y);
            setFont(font);
        }
    }
}
