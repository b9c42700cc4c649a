package org.asn.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.common.base.Splitter;
import com.google.common.io.Resources;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/** Headless Chromium from the PATH, which shows a page and lists what is wrong with it. */
final class Browser implements AutoCloseable {
  /** Warns that Selenium lacks typed bindings for this browser's version, which are not used. */
  private static final Logger DEVTOOLS = Logger.getLogger("org.openqa.selenium");

  private static final Pattern URL = Pattern.compile("\"url\":\"([^\"]*)\"");

  /** A way to look at a page. The width for print is that of A4 inside its margins. */
  enum View {
    LIGHT(1200, "screen", "light"),
    DARK(800, "screen", "dark"),
    PHONE(360, "screen", "light"),
    PRINT(688, "print", "light");

    private final int width;
    private final String media;
    private final String scheme;

    View(int width, String media, String scheme) {
      this.width = width;
      this.media = media;
      this.scheme = scheme;
    }
  }

  private final ChromeDriver driver;

  /** Starts the browser. Without one, it fails the test if CI is true, and else skips it. */
  Browser() {
    Optional<File> browser = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<File> chromedriver = onPath("chromedriver");
    boolean found = browser.isPresent() && chromedriver.isPresent();
    String missing =
        "chromium and chromedriver must be on the PATH to test the report in a browser";
    if ("true".equals(System.getenv("CI"))) {
      assertThat(found).as(missing).isTrue();
    } else if (!found) {
      System.err.println("Skipped: " + missing + ".");
    }
    assumeTrue(found, missing);
    DEVTOOLS.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(browser.orElseThrow());
    options.addArguments(
        "--headless",
        "--hide-scrollbars",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.ALL);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability("goog:loggingPrefs", logs);
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(chromedriver.orElseThrow())
                .build(),
            options);
  }

  private static Optional<File> onPath(String... names) {
    return Splitter.on(File.pathSeparator)
        .splitToStream(System.getenv().getOrDefault("PATH", ""))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst();
  }

  /** Saves a page, opens it in every view, and returns its faults. */
  List<String> faults(String name, String html) throws IOException {
    Path file = Files.createDirectories(Path.of("target", "pages")).resolve(name + ".html");
    String address = Files.writeString(file, html).toUri().toString();
    driver.get("about:blank");
    var unused = driver.manage().logs().get(LogType.PERFORMANCE);
    driver.get(address);
    List<String> faults = new ArrayList<>();
    String script = Resources.toString(Resources.getResource(Browser.class, "faults.js"), UTF_8);
    for (View view : View.values()) {
      show(view);
      ((List<?>) driver.executeScript(script)).forEach(fault -> faults.add(view + ": " + fault));
    }
    driver.manage().logs().get(LogType.BROWSER).forEach(entry -> faults.add("console: " + entry));
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      if (entry.getMessage().contains("\"Network.requestWillBeSent\"")) {
        URL.matcher(entry.getMessage())
            .results()
            .map(match -> match.group(1))
            .filter(url -> !url.endsWith("/" + file.getFileName()) && !url.startsWith("data:"))
            .forEach(url -> faults.add("request: " + url));
      }
    }
    return faults;
  }

  void show(View view) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", view.width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
    Map<String, String> scheme = Map.of("name", "prefers-color-scheme", "value", view.scheme);
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia", Map.of("media", view.media, "features", List.of(scheme)));
  }

  /** Returns the value of an expression in the open page. */
  Object ask(String expression) {
    return driver.executeScript("return " + expression);
  }

  @Override
  public void close() {
    driver.quit();
  }
}
