package org.cellwright.itests.browser;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.awaitility.core.ThrowingRunnable;
import org.cellwright.itests.harness.Station;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The page as an operator uses it: controls are found by their names, and waited for until they can be used. */
final class Page {
    /** The browser logs every request that is refused or gets no answer, which the page expects and deals with. */
    private static final Pattern FAILED_REQUEST =
            Pattern.compile("\\S+/api/v1/\\S+ - Failed to load resource: (net::ERR_|.* status of 4).*");

    private static final String CONTROL = """
            const [name] = arguments;
            const nameOf = (e) => e.getAttribute('aria-label') ?? (e.labels?.[0] ?? e).textContent;
            return [...document.querySelectorAll('button, a, input, select')]
                .find((e) => nameOf(e) === name && e.checkVisibility() && !e.closest('[inert]'));
            """;

    private final ChromeDriver browser;
    private final String address;

    Page(ChromeDriver browser, int port) {
        this.browser = browser;
        this.address = "http://127.0.0.1:" + port;
    }

    static void eventually(ThrowingRunnable assertion) {
        await().pollInSameThread()
                .pollDelay(0, TimeUnit.MILLISECONDS)
                .pollInterval(Station.BACKING_OFF)
                .atMost(45, TimeUnit.SECONDS)
                .ignoreExceptionsInstanceOf(WebDriverException.class)
                .untilAsserted(assertion);
    }

    void load() {
        browser.get(address + "/");
    }

    void signIn(String name, String password) {
        type("Name", name);
        type("Password", password);
        press("Sign in");
    }

    void signOut() {
        find(".rail button").click();
        press("Sign out");
        awaitText(".sign-in", "Sign in to this station");
    }

    void awaitLive() {
        find("body[data-live]");
    }

    void open(String view) {
        press(view);
        awaitText("nav [aria-current]", view);
    }

    WebElement find(String css) {
        eventually(() -> browser.findElement(By.cssSelector(css)));
        return browser.findElement(By.cssSelector(css));
    }

    int count(String css) {
        return browser.findElements(By.cssSelector(css)).size();
    }

    WebElement control(String name) {
        eventually(
                () -> assertThat(run(CONTROL, name)).as("the control %s", name).isNotNull());
        return (WebElement) requireNonNull(run(CONTROL, name));
    }

    boolean isBlocked(String name) {
        return control(name).getDomAttribute("aria-disabled") != null;
    }

    WebElement usable(String name) {
        eventually(() -> assertThat(isBlocked(name)).as("%s is blocked", name).isFalse());
        return control(name);
    }

    void press(String name) {
        awaitDialogListening();
        usable(name).click();
    }

    void awaitDialogListening() {
        eventually(() -> assertThat(count(".shade.opening")).isZero());
    }

    void type(String name, String text) {
        WebElement box = control(name);
        box.clear();
        box.sendKeys(text);
    }

    void choose(String name, String value) {
        eventually(() -> control(name)
                .findElement(By.cssSelector("[value='" + value + "']"))
                .click());
    }

    /** Keys as fast as a scanner sends them, to whatever has the focus. */
    void scan(String text) {
        browser.switchTo().activeElement().sendKeys(text);
    }

    String text(String css) {
        return String.valueOf(run("return document.querySelector(arguments[0])?.innerText ?? ''", css));
    }

    void awaitText(String css, String... parts) {
        eventually(() -> assertThat(text(css)).as(css).contains(parts));
    }

    /** Puts a finger down on a control, and leaves it there. */
    void touch(String name) {
        Object middle = run("""
                const box = arguments[0].getBoundingClientRect();
                return {x: box.x + box.width / 2, y: box.y + box.height / 2};
                """, usable(name));
        touchEvent("touchStart", List.of(requireNonNull(middle)));
    }

    void slideOff() {
        for (int y = 34; y >= 30; y -= 2) {
            touchEvent("touchMove", List.of(Map.of("x", 300, "y", y)));
        }
    }

    void lift() {
        touchEvent("touchEnd", List.of());
    }

    /** Script errors and breaches of the content security policy, since the last call. */
    List<String> complaints() {
        return browser.manage().logs().get(LogType.BROWSER).getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message -> !FAILED_REQUEST.matcher(message).matches())
                .toList();
    }

    @Nullable
    Object run(String script, Object... arguments) {
        return browser.executeScript(script, arguments);
    }

    private void touchEvent(String type, List<Object> points) {
        browser.executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", points));
    }
}
