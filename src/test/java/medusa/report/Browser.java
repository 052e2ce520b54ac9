package medusa.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import medusa.cli.Run;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.json.Json;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.logging.LoggingPreferences;

/**
 * Headless Chromium without a GPU, which all tests share. It is found on the {@code PATH}, or by
 * the properties {@code chromium} and {@code chromedriver}. Where it is missing, the calling test
 * is skipped, or fails if {@code browser.required} is true.
 */
public final class Browser {
  /** Names that would be markup, script or formula if they did not stay text. */
  public static final List<String> HOSTILE =
      List.of(
          "</script><b>",
          "=1+1",
          "<!--",
          "\"'><img src=x onerror=alert(1)>",
          "a\u2028b",
          "]]>&amp;");

  // Selenium warns that it lacks bindings for a protocol that these tests do not use.
  private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

  private static ChromeDriver driver;

  private final String address;

  private Browser(String address) {
    this.address = address;
  }

  /** Writes a report's files into a folder, and opens the first. */
  public static Browser open(Map<String, String> files, Path folder) throws IOException {
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    return open(folder.resolve(files.keySet().iterator().next()));
  }

  /** Opens a file in a window of a laptop's size. */
  public static Browser open(Path page) {
    if (driver == null) {
      driver = start(program("chromium"), program("chromedriver"));
      Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
    }
    driver.get("about:blank");
    driver.manage().logs().get(LogType.BROWSER);
    driver.manage().logs().get(LogType.PERFORMANCE);
    Browser browser = new Browser(page.toUri().toString());
    browser.resize(1366, 768);
    driver.get(browser.address);
    browser.settle();
    return browser;
  }

  private static File program(String name) {
    Stream<File> onPath =
        Stream.of(System.getenv("PATH").split(File.pathSeparator)).map(dir -> new File(dir, name));
    String given = System.getProperty(name);
    Optional<File> found =
        (given == null ? onPath : Stream.of(new File(given))).filter(File::canExecute).findFirst();
    String message = "needs " + name + " on the PATH, or its file as -D" + name;
    assertTrue(found.isPresent() || !Boolean.getBoolean("browser.required"), message);
    assumeTrue(found.isPresent(), message);
    return found.orElseThrow();
  }

  private static ChromeDriver start(File chromium, File chromedriver) {
    SELENIUM.setLevel(Level.SEVERE);
    ChromeOptions options = new ChromeOptions().setBinary(chromium);
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--disable-dev-shm-usage",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND");
    // Chromium's sandbox does not start as root.
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    LoggingPreferences logs = new LoggingPreferences();
    logs.enable(LogType.BROWSER, Level.WARNING);
    logs.enable(LogType.PERFORMANCE, Level.ALL);
    options.setCapability(ChromeOptions.LOGGING_PREFS, logs);
    return new ChromeDriver(
        new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
  }

  /** In CSS pixels. */
  public void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  /** Waits until the page has drawn what the last action asked for. */
  public void settle() {
    driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
  }

  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** The text of each element that a CSS selector matches, as it is in the document. */
  public List<String> texts(String selector) {
    String script = "return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)";
    return ((List<?>) run(script, selector)).stream().map(String.class::cast).toList();
  }

  /** Runs the body of a function in the page, and waits for a promise that it returns. */
  public Object run(String script, Object... arguments) {
    return driver.executeScript(script, arguments);
  }

  /** Clicks an element, and returns the text of the file that it makes the browser save. */
  public String download(WebElement element, Path file) throws IOException {
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", file.getParent().toString()));
    element.click();
    for (int wait = 0; wait < 3000 && file.toFile().length() == 0; wait++) {
      driver.executeAsyncScript("setTimeout(arguments[0], 20)");
    }
    return Files.readString(file);
  }

  /** Prints to a PDF, and gives its first page as Poppler draws it. */
  public BufferedImage printout(Path folder) throws IOException, InterruptedException {
    String poppler = program("pdftoppm").toString();
    Object pdf = driver.executeCdpCommand("Page.printToPDF", Map.of()).get("data");
    Path file = Files.write(folder.resolve("print.pdf"), Base64.getDecoder().decode((String) pdf));
    String stem = folder.resolve("print").toString();
    Run.of(new ProcessBuilder(poppler, "-r", "150", "-png", "-singlefile", file.toString(), stem))
        .assertSucceeded();
    return ImageIO.read(new File(stem + ".png"));
  }

  /** For the mouse and the keyboard. */
  public Actions actions() {
    return new Actions(driver);
  }

  /** Whether the page is wider than the window. */
  public boolean overflows() {
    return (Boolean)
        run("return document.documentElement.scrollWidth > document.documentElement.clientWidth");
  }

  /** The console's errors and warnings since the last call, which include breaches of policy. */
  public List<String> complaints() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::getMessage)
        .toList();
  }

  /** The addresses asked for since the last call, but for the page's own and those with data. */
  public List<String> requests() {
    List<String> requests = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      Object event = field(new Json().toType(entry.getMessage(), Map.class), "message");
      if (field(event, "method").equals("Network.requestWillBeSent")) {
        requests.add((String) field(field(field(event, "params"), "request"), "url"));
      }
    }
    requests.removeIf(url -> url.equals(address) || url.startsWith("data:"));
    return requests;
  }

  private static Object field(Object map, String key) {
    return ((Map<?, ?>) map).get(key);
  }

  /** No complaint in the console, and no request. */
  public void assertQuiet() {
    assertEquals(List.of(), complaints());
    assertEquals(List.of(), requests());
  }
}
