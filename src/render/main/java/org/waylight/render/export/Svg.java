package org.waylight.render.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Image;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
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
            SVGGraphics2D graphics = new SVGGraphics2D(context, false);
            graphics.setSVGCanvasSize(sheet.size());
            sheet.paint(graphics);
            Writer text = new OutputStreamWriter(bytes, UTF_8);
            graphics.stream(text, false);
            text.flush();
        } catch (ParserConfigurationException missing) {
            throw new IllegalStateException(missing);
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
}
