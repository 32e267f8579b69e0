package org.cellwright.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cellwright.itests.harness.Build;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.chrome.ChromeDriver;

/** Checks the page's layout on each screen that it is made for. With {@code -Dscreenshots} it saves what it sees. */
final class Screens {
    private static final Dimension PANEL = new Dimension(1280, 800);
    private static final Dimension SMALLEST = new Dimension(1024, 600);
    private static final boolean SAVING = Boolean.getBoolean("screenshots");
    /** Drawing a desktop without a GPU is slow, and what fits a panel fits there. */
    private static final List<Dimension> ALL =
            SAVING ? List.of(new Dimension(1920, 1080), SMALLEST, PANEL) : List.of(SMALLEST, PANEL);

    private static final String FAULTS = """
            const done = arguments[0];
            requestAnimationFrame(() => {
                const faults = [];
                const shown = (css) => [...document.querySelectorAll(css)].filter((e) => e.checkVisibility());
                const name = (e) => e.getAttribute('aria-label') ?? `${e.className} ${e.textContent.slice(0, 30)}`;
                for (const e of shown('html, main, .bar, .panel, .axis, .dialog, .button, .order .scroll')) {
                    if (e.scrollWidth > e.clientWidth + 1) faults.push(`overflows: ${name(e)}`);
                }
                for (const e of shown('button, a, select, .choice, .input')) {
                    const box = e.getBoundingClientRect();
                    if (Math.min(box.width, box.height) < 47.5) faults.push(`too small to touch: ${name(e)}`);
                }
                if (document.body.matches('.app')) {
                    const stop = document.querySelector('.stop');
                    const {left, top, right, bottom} = stop.getBoundingClientRect();
                    const corners = [[left + 8, top + 8], [right - 8, bottom - 8]];
                    if (!corners.every(([x, y]) => stop.contains(document.elementFromPoint(x, y)))) {
                        faults.push('Stop is out of reach');
                    }
                }
                done(faults.join('; '));
            });
            """;

    private final ChromeDriver browser;

    Screens(ChromeDriver browser) {
        this.browser = browser;
        resize(PANEL);
    }

    void check(String scene) throws IOException {
        for (Dimension size : ALL) {
            resize(size);
            String name = scene + "-" + size.getWidth() + "x" + size.getHeight();
            Object faults = browser.executeAsyncScript(FAULTS);
            if (SAVING) {
                Path folder = Files.createDirectories(Build.root().resolve("itests/browser/target/screenshots"));
                Files.write(folder.resolve(name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
            }
            assertThat(faults).as(name).isEqualTo("");
        }
    }

    private void resize(Dimension size) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", size.getWidth(), "height", size.getHeight(), "deviceScaleFactor", 1, "mobile", false));
    }
}
