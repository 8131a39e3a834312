package org.waylight.render.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Font;
import java.awt.Graphics;
import java.awt.Image;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Base64;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;

/** A frame as vector graphics, drawn by the same painters as any picture. */
final class Svg {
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
                protected void handleHREF(
                        RenderedImage image, org.w3c.dom.Element element, SVGGeneratorContext unused) {
                    element.setAttributeNS(
                            "http://www.w3.org/1999/xlink", "xlink:href", "data:image/png;base64," + base64(image));
                }

                @Override
                protected void handleHREF(Image image, org.w3c.dom.Element element, SVGGeneratorContext same) {
                    handleHREF((RenderedImage) image, element, same);
                }
            });
            SVGGraphics2D graphics = new Drawing(context);
            graphics.setSVGCanvasSize(sheet.size());
            sheet.paint(graphics);
            StringWriter text = new StringWriter();
            graphics.stream(text, false);
            bytes.write(withFallbackFonts(text.toString()).getBytes(UTF_8));
        } catch (ParserConfigurationException missing) {
            throw new IllegalStateException(missing);
        }
    }

    /** Few readers have Inter, and without a fallback they would get a serif font of other widths. */
    private static String withFallbackFonts(String svg) {
        return svg.replaceAll(
                "font-family=\"'?Inter[\\w ]*'?\"", "font-family=\"Inter, Helvetica, Arial, sans-serif\"");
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

    /** Inter's heavier weights are fonts of their own, which Batik would write as regular text. */
    private static final class Drawing extends SVGGraphics2D {
        Drawing(SVGGeneratorContext context) {
            super(context, false);
        }

        Drawing(Drawing original) {
            super(original);
        }

        @Override
        public Graphics create() {
            return new Drawing(this);
        }

        @Override
        public void setFont(Font font) {
            super.setFont(font.getPSName().contains("Bold") ? font.deriveFont(Font.BOLD) : font);
        }
    }
}
