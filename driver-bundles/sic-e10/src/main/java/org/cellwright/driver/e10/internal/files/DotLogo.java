package org.cellwright.driver.e10.internal.files;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HexFormat;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.driver.e10.internal.protocol.Bytes;

/**
 * Turns a PNG into a dot logo and back. A logo is its width, its height and then X and Y of each dot, a byte each.
 *
 * @param origin the coordinate of the bottom left dot, 0 or 1
 */
public record DotLogo(int origin) {
    private static final int LARGEST_SIDE = 255;
    private static final int LARGEST_PNG = 2 << 20;
    private static final int MOST_DOTS = (FileStore.LARGEST - 2) / 2;
    private static final String SIGNATURE = "89504e470d0a1a0a";
    private static final int BLACK = 0xFF000000;
    private static final int WHITE = 0xFFFFFFFF;

    static boolean isPng(byte[] content) {
        int length = SIGNATURE.length() / 2;
        return content.length >= length
                && HexFormat.of().formatHex(content, 0, length).equals(SIGNATURE);
    }

    /** Refuses bytes that cannot be a logo, such as a picture in another format. */
    static void check(byte[] logo) {
        boolean valid = logo.length >= 2 && logo.length % 2 == 0 && logo[0] != 0 && logo[1] != 0;
        for (int i = 2; valid && i < logo.length; i++) {
            valid = (logo[i] & 0xFF) <= (logo[i % 2] & 0xFF);
        }
        if (!valid) {
            throw invalid("this is neither a PNG nor a dot logo in the controller's format");
        }
    }

    /** A pixel that is dark on a white ground becomes a dot. Rows run to and fro, to spare the head's travel. */
    public byte[] fromPng(byte[] png) {
        BufferedImage image = decode(png);
        int width = image.getWidth();
        int height = image.getHeight();
        Bytes dots = new Bytes().octet(width).octet(height);
        for (int row = 0; row < height; row++) {
            for (int step = 0; step < width; step++) {
                int x = row % 2 == 0 ? step : width - 1 - step;
                if (isDark(image, x, height - 1 - row)) {
                    dots.octet(x + origin).octet(row + origin);
                }
            }
        }
        byte[] logo = dots.toArray();
        int count = logo.length / 2 - 1;
        if (count == 0 || count > MOST_DOTS) {
            throw invalid("the picture has " + count + " dark pixels; a dot logo takes 1 to " + MOST_DOTS);
        }
        return logo;
    }

    /** No dot is lost, whichever way the logo's maker counted. */
    public byte[] toPng(byte[] logo) {
        check(logo);
        int[] least = {origin, origin};
        int[] size = {logo[0] & 0xFF, logo[1] & 0xFF};
        int[] lowest = {LARGEST_SIDE, LARGEST_SIDE};
        int[] highest = {0, 0};
        for (int i = 2; i < logo.length; i++) {
            lowest[i % 2] = Math.min(lowest[i % 2], logo[i] & 0xFF);
            highest[i % 2] = Math.max(highest[i % 2], logo[i] & 0xFF);
        }
        if (lowest[0] == 0 || lowest[1] == 0) {
            Arrays.fill(least, 0);
        } else if (highest[0] == size[0] || highest[1] == size[1]) {
            Arrays.fill(least, 1);
        }
        int width = Math.max(size[0], highest[0] - least[0] + 1);
        int height = Math.max(size[1], highest[1] - least[1] + 1);
        int[] pixels = new int[width * height];
        Arrays.fill(pixels, WHITE);
        for (int i = 2; i < logo.length; i += 2) {
            int fromTop = height - 1 - ((logo[i + 1] & 0xFF) - least[1]);
            pixels[fromTop * width + (logo[i] & 0xFF) - least[0]] = BLACK;
        }
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        return encode(image);
    }

    private static boolean isDark(BufferedImage image, int x, int y) {
        int argb = image.getRGB(x, y);
        double light = (0.299 * (argb >> 16 & 0xFF) + 0.587 * (argb >> 8 & 0xFF) + 0.114 * (argb & 0xFF)) / 255;
        if (image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY
                && !(image.getColorModel() instanceof IndexColorModel)) {
            // getRGB takes a PNG's grey for linear, and makes it far lighter than any viewer shows it.
            light = image.getRaster().getSample(x, y, 0)
                    / (double) ((1 << image.getColorModel().getComponentSize(0)) - 1);
        }
        return (1 - light) * (argb >>> 24) / 255 > 0.5;
    }

    /** The size is checked before any pixel is unpacked. */
    private static BufferedImage decode(byte[] png) {
        if (png.length > LARGEST_PNG) {
            throw invalid("the PNG has " + png.length + " bytes; a logo's may have " + LARGEST_PNG);
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(png))) {
            reader.setInput(in, true, true);
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            if (width > LARGEST_SIDE || height > LARGEST_SIDE) {
                throw new CellwrightException(
                        Reason.OUT_OF_RANGE,
                        "the picture has " + width + " x " + height + " pixels; a dot logo takes 255 x 255");
            }
            return reader.read(0);
        } catch (CellwrightException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            throw invalid("the PNG is damaged: " + damaged.getMessage());
        } finally {
            reader.dispose();
        }
    }

    private static byte[] encode(BufferedImage image) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }

    private static CellwrightException invalid(String why) {
        return new CellwrightException(Reason.INVALID_INPUT, why);
    }
}
