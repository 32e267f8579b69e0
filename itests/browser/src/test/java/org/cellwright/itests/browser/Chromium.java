package org.cellwright.itests.browser;

import java.nio.file.Path;
import java.util.Map;
import org.cellwright.itests.harness.Peers;
import org.cellwright.itests.harness.Ports;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Starts the browser that is installed. With both programs named, Selenium looks for none and reports to nobody. */
final class Chromium {
    private Chromium() {}

    /** Downloads land in the folder's {@code downloads}. */
    static ChromeDriver start(Path folder) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(Peers.require("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--no-proxy-server",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                        "--user-data-dir=" + folder.resolve("profile"));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "WARNING"));
        options.setExperimentalOption(
                "prefs",
                Map.of(
                        "download.default_directory",
                        folder.resolve("downloads").toString(),
                        "credentials_enable_service",
                        false,
                        "profile.password_manager_leak_detection",
                        false));
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(Peers.require("chromedriver").toFile())
                .usingPort(Ports.free())
                .build();
        return new ChromeDriver(service, options);
    }
}
