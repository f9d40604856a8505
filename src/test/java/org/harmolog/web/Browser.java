package org.harmolog.web;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import org.harmolog.Fixtures;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.firefox.FirefoxDriver;
import org.openqa.selenium.firefox.FirefoxOptions;
import org.openqa.selenium.firefox.GeckoDriverService;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.remote.RemoteWebDriver;

/** A headless browser, driven by CSS selectors. Each step waits for what it needs. */
final class Browser implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patience", 60));

  final RemoteWebDriver driver;

  private Browser(RemoteWebDriver driver) {
    this.driver = driver;
  }

  static Browser firefox() {
    FirefoxOptions options =
        new FirefoxOptions().setBinary(Fixtures.program("firefox-esr")).addArguments("-headless");
    // Nothing but the workbench is looked up.
    options.addPreference("network.dns.disabled", true);
    return new Browser(
        new FirefoxDriver(
            new GeckoDriverService.Builder()
                .usingDriverExecutable(new File(Fixtures.program("geckodriver")))
                .build(),
            options));
  }

  static Browser chromium(Path downloads) {
    ChromeOptions options = new ChromeOptions().setBinary(Fixtures.program("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--mute-audio",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium does not start as root with its sandbox.
    }
    options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
    ChromeDriver driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(new File(Fixtures.program("chromedriver")))
                .build(),
            options);
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", downloads.toString()));
    Browser browser = new Browser(driver);
    browser.resize(1280);
    return browser;
  }

  void resize(int width) {
    ((ChromeDriver) driver)
        .executeCdpCommand(
            "Emulation.setDeviceMetricsOverride",
            Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
  }

  void until(String what, BooleanSupplier holds) {
    for (long end = System.nanoTime() + PATIENCE.toNanos();
        System.nanoTime() < end;
        LockSupport.parkNanos(20_000_000)) {
      try {
        if (holds.getAsBoolean()) {
          return;
        }
      } catch (StaleElementReferenceException expected) {
        // The page was being drawn again.
      }
    }
    fail(
        "The page never had "
            + what
            + ": "
            + (driver instanceof ChromeDriver ? errors() : "")
            + "\n"
            + driver.findElement(By.tagName("body")).getText());
  }

  /** Waits until no request is running. */
  void settle() {
    until("a rest", () -> !all("main[aria-busy=false]").isEmpty());
  }

  void open(Object address) {
    driver.get(address.toString());
    settle();
  }

  void reload() {
    driver.navigate().refresh();
    settle();
  }

  void back() {
    driver.navigate().back();
    settle();
  }

  void click(String selector) {
    click(one(selector));
  }

  /** A link is followed only after its click has ended. */
  void click(WebElement element) {
    driver.executeScript("arguments[0].scrollIntoView({block: 'center'})", element);
    element.click();
    driver.executeAsyncScript("setTimeout(arguments[0])");
    settle();
  }

  /** Types into a field, presses Enter, and waits for the result. */
  void enter(String selector, String text) {
    type(selector, text, Keys.ENTER);
    settle();
  }

  /** Types wherever the focus is. */
  void press(CharSequence... keys) {
    driver.switchTo().activeElement().sendKeys(keys);
    settle();
  }

  String value(String selector) {
    return one(selector).getDomProperty("value");
  }

  boolean holds(String expression, Object... arguments) {
    return Boolean.TRUE.equals(driver.executeScript("return " + expression, arguments));
  }

  /** A parameter of the address, or the empty string. */
  String parameter(String name) {
    return (String)
        driver.executeScript(
            "return new URLSearchParams(location.hash.split('?')[1]).get(arguments[0]) ?? ''",
            name);
  }

  List<WebElement> all(String selector) {
    return driver.findElements(By.cssSelector(selector));
  }

  List<String> texts(String selector) {
    Object texts =
        driver.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(own => (own.innerText ?? own.textContent).trim())",
            selector);
    return ((List<?>) texts).stream().map(String::valueOf).toList();
  }

  WebElement one(String selector) {
    until(selector, () -> all(selector).stream().limit(1).anyMatch(WebElement::isDisplayed));
    return all(selector).get(0);
  }

  /** Waits until the first element of a selector has some text. */
  void sees(String selector, String text) {
    until(
        "'" + text + "' in " + selector,
        () ->
            all(selector).stream().limit(1).anyMatch(element -> element.getText().contains(text)));
  }

  void type(String selector, CharSequence... keys) {
    one(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);
    one(selector).sendKeys(keys);
  }

  void choose(String select, String value) {
    one(select).findElement(By.cssSelector("option[value='" + value + "']")).click();
    settle();
  }

  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .filter(entry -> entry.getLevel().equals(Level.SEVERE))
        .map(LogEntry::getMessage)
        .toList();
  }

  void photograph(String name) throws IOException {
    Files.write(
        Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
        driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
