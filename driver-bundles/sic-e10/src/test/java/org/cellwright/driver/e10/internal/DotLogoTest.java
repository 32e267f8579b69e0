package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.cellwright.driver.e10.internal.files.DotLogo;
import org.junit.jupiter.api.Test;

class DotLogoTest {
    private final DotLogo logos = new DotLogo(0);

    private static byte[] png(BufferedImage image) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return png.toByteArray();
    }

    @Test
    void darkOpaquePixelsBecomeDotsCountedFromTheBottomLeft() throws IOException {
        BufferedImage image = new BufferedImage(3, 2, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(
                0, 0, 3, 2, new int[] {0xFF000000, 0x00000000, 0xFF0000FF, 0xFFFFFF00, 0xFF303030, 0x40000000}, 0, 3);

        assertThat(logos.fromPng(png(image))).containsExactly(3, 2, 1, 0, 2, 1, 0, 1);
        assertThat(new DotLogo(1).fromPng(png(image))).containsExactly(3, 2, 2, 1, 3, 2, 1, 2);
    }

    @Test
    void greyIsJudgedAsAViewerShowsIt() throws IOException {
        BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster().setPixels(0, 0, 2, 1, new int[] {110, 145});

        assertThat(logos.fromPng(png(image))).containsExactly(2, 1, 0, 0);
    }

    @Test
    void theManualsLogoKeepsItsDotsAtTheFullHeight() throws IOException {
        byte[] logo = {0x0F, 0x0A, 4, 4, 3, 4, 2, 3, 2, 0x0A, 1, 0x0A};

        BufferedImage image = ImageIO.read(new ByteArrayInputStream(logos.toPng(logo)));

        assertThat(List.of(image.getWidth(), image.getHeight(), image.getRGB(0, 0)))
                .containsExactly(15, 10, 0xFF000000);
        assertThat(logos.fromPng(logos.toPng(logo))).hasSameSizeAs(logo);
    }

    @Test
    void whatCannotBeALogoIsRefused() throws IOException {
        byte[] wide = png(new BufferedImage(256, 1, BufferedImage.TYPE_INT_RGB));
        byte[] black = png(new BufferedImage(255, 255, BufferedImage.TYPE_INT_RGB));
        byte[] clear = png(new BufferedImage(9, 9, BufferedImage.TYPE_INT_ARGB));

        assertThatThrownBy(() -> logos.fromPng(wide)).hasMessageContaining("256 x 1 pixels");
        assertThatThrownBy(() -> logos.fromPng(black)).hasMessageContaining("65025 dark pixels");
        assertThatThrownBy(() -> logos.fromPng(clear)).hasMessageContaining("0 dark pixels");
        assertThatThrownBy(() -> logos.fromPng(Arrays.copyOf(black, 60))).hasMessageContaining("damaged");
    }
}
