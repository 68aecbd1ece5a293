package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;

/** The reports in a real Chromium. Runs with -Pbrowser. */
class ReportBrowserTest {
  private static final String TITLE = "</title><script>alert(1)</script><img src=x> & \"b\"";
  private static final double[][] PROBES = {{20, 105}, {47, 85}, {76.5, 0.5}, {24, 119.598}};

  @TempDir static Path folder;
  private static ChromeDriver browser;
  private static JsonNode vane;

  @BeforeAll
  static void start() {
    browser = Browser.start();
    List<String> probes = new ArrayList<>();
    for (double[] at : PROBES) {
      probes.add("{name = '<b>" + probes.size() + "', at = [" + at[0] + ", " + at[1] + "]}");
    }
    vane =
        Run.of(
                "solve",
                Run.example("c3x/run145.toml"),
                "--set",
                "probe=" + probes,
                "--set",
                "title=" + TITLE,
                "--json",
                "--out",
                folder.resolve("c3x").toString())
            .json();
    assertThat(Run.of("validate", "--out", folder.resolve("validate").toString()).status())
        .isZero();
  }

  @AfterEach
  void returnToTheDesktop() {
    browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("features", List.of()));
  }

  private static void resize(int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 1200, "deviceScaleFactor", 1, "mobile", width < 800));
  }

  private static void theme(String scheme) {
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
  }

  private static void switchTo(String units) {
    browser.executeScript("document.querySelector('[value=" + units + "]').click()");
  }

  /** Each figure shows one drawing, whose text is whole and large enough on the screen. */
  private static void assertReadable(int width) {
    resize(width);
    for (String units : List.of("US", "SI")) {
      switchTo(units);
      assertThat(
              (List<?>)
                  browser.executeScript(
                      """
                      return [...document.querySelectorAll('figure')].flatMap(figure => {
                        const shown = [...figure.querySelectorAll('svg')].filter(s => s.getClientRects().length);
                        if (shown.length != 1) return [shown.length + ' drawings'];
                        const sheet = shown[0].getBoundingClientRect();
                        return [...shown[0].querySelectorAll('text')].flatMap(text => {
                          const {a, b} = text.getScreenCTM();
                          const size = Math.hypot(a, b) * parseFloat(getComputedStyle(text).fontSize);
                          const box = text.getBoundingClientRect();
                          const cut = box.left < sheet.left - 1 || box.right > sheet.right + 1;
                          return size < arguments[0] || cut ? [`${text.textContent}: ${size} px, cut ${cut}`] : [];
                        });
                      });
                      """,
                      width < 400 ? 10 : 9))
          .as("at %d px in %s", width, units)
          .isEmpty();
      assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
          .isLessThanOrEqualTo(width);
    }
  }

  @AfterAll
  static void stop() {
    browser.quit();
  }

  private static void open(String name) {
    browser.get("about:blank");
    browser.manage().logs().get("browser");
    browser.manage().logs().get("performance");
    browser.get(folder.resolve(name).resolve("report.html").toUri().toString());
  }

  private static String text(String selector) {
    return browser.findElement(By.cssSelector(selector)).getText();
  }

  private static void assertQuietAndAlone() throws IOException {
    assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    List<String> requests = new ArrayList<>();
    for (LogEntry entry : browser.manage().logs().get("performance")) {
      JsonNode message = new ObjectMapper().readTree(entry.getMessage()).get("message");
      if (message.get("method").asText().equals("Network.requestWillBeSent")) {
        requests.add(message.at("/params/request/url").asText());
      }
    }
    assertThat(requests)
        .filteredOn(url -> !url.startsWith("data:"))
        .containsExactly(browser.getCurrentUrl());
  }

  /** Moves the real mouse to a place in the section, and reads the number shown. */
  private static double readoutAt(double[] millimetres) {
    List<?> pixel =
        (List<?>)
            browser.executeScript(
                """
                const svg = [...document.querySelectorAll('figure svg')].find(s => s.getClientRects().length);
                const [x0, y0, scale] = svg.querySelector('[data-map]').dataset.map.split(' ').map(Number);
                const p = new DOMPoint(x0 + scale * arguments[0] / 1e3, y0 - scale * arguments[1] / 1e3)
                    .matrixTransform(svg.querySelector('.zoom').getScreenCTM());
                return [p.x, p.y];
                """,
                millimetres[0],
                millimetres[1]);
    browser.executeCdpCommand(
        "Input.dispatchMouseEvent",
        Map.of("type", "mouseMoved", "x", pixel.get(0), "y", pixel.get(1)));
    String shown = text("output");
    return shown.startsWith("No metal")
        ? Double.NaN
        : Double.parseDouble(shown.substring(0, shown.indexOf(' ')));
  }

  /** The readout is rounded to a tenth of a degree. */
  @Test
  void theReadoutEqualsEachProbeInBothUnits() throws IOException {
    open("c3x");
    for (int i = 0; i < PROBES.length; i++) {
      assertThat(readoutAt(PROBES[i]))
          .isCloseTo(vane.get("probes").get("<b>" + i).asDouble(), within(0.1));
    }
    assertThat(readoutAt(new double[] {20.68, 119.598})).isNaN();
    assertThat(text("dd")).contains(" K at ", " mm");
    browser.findElement(By.cssSelector("[value=SI]")).sendKeys(Keys.ARROW_RIGHT);
    assertThat(text("dd")).contains(" °F at ", " in").doesNotContain(" K");
    assertThat(readoutAt(PROBES[0]))
        .isCloseTo(1.8 * vane.get("probes").get("<b>0").asDouble() - 459.67, within(0.1));
    assertQuietAndAlone();
    assertThat(Files.size(folder.resolve("c3x/report.html"))).isLessThan(2_000_000);
  }

  @Test
  void theKeyboardZoomsAndMovesThePointer() {
    open("c3x");
    double before = readoutAt(PROBES[0]);
    WebElement picture = browser.findElement(By.cssSelector("figure svg"));
    int width = picture.findElement(By.cssSelector(".metal path")).getRect().getWidth();
    picture.sendKeys("+", "+");
    assertThat(picture.findElement(By.cssSelector(".metal path")).getRect().getWidth())
        .isCloseTo(4 * width, within(8));
    assertThat(readoutAt(PROBES[0])).isCloseTo(before, within(0.11));
    String here = text("output");
    picture.sendKeys(Keys.ARROW_LEFT);
    assertThat(text("output")).isNotEqualTo(here).contains(" K at (19.");
  }

  @Test
  void aTitleMadeOfHtmlStaysText() {
    open("c3x");
    assertThat(text("h1")).isEqualTo(TITLE);
    assertThat(browser.getTitle()).isEqualTo(TITLE);
    assertThat(browser.findElements(By.cssSelector("img, b"))).isEmpty();
    assertThat(browser.findElements(By.tagName("script"))).hasSize(1);
  }

  @Test
  void thePageFollowsTheDarkTheme() {
    theme("dark");
    open("c3x");
    assertThat(browser.findElement(By.cssSelector("svg > path")).getCssValue("fill"))
        .isEqualTo("rgb(20, 23, 27)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"c3x", "validate"})
  void figuresCanBeReadAtEveryWidth(String report) {
    open(report);
    assertThat(browser.findElements(By.tagName("figure"))).hasSizeGreaterThan(5);
    for (int width : new int[] {360, 390, 641, 768, 861, 1024, 1400}) {
      assertReadable(width);
    }
  }

  @Test
  void onAPhoneThePictureStillZoomsAndReadsOut() throws IOException {
    resize(360);
    open("c3x");
    WebElement picture = browser.findElement(By.cssSelector("figure svg.narrow"));
    browser.executeScript("arguments[0].scrollIntoView()", picture);
    double probe = vane.get("probes").get("<b>0").asDouble();
    assertThat(readoutAt(PROBES[0])).isCloseTo(probe, within(0.1));
    int width = picture.findElement(By.cssSelector(".metal path")).getRect().getWidth();
    picture.sendKeys("+", "+");
    assertThat(readoutAt(PROBES[0])).isCloseTo(probe, within(0.1));
    // The bands are borrowed from the wide drawing, and must cover this one's metal.
    Rectangle metal = picture.findElement(By.cssSelector(".metal path")).getRect();
    Rectangle bands = picture.findElement(By.tagName("use")).getRect();
    assertThat(metal.getWidth()).isCloseTo(4 * width, within(8));
    assertThat(bands.getWidth()).isCloseTo(metal.getWidth(), within(3));
    assertThat(bands.getX()).isCloseTo(metal.getX(), within(2));
    assertThat(bands.getY()).isCloseTo(metal.getY(), within(2));
    assertQuietAndAlone();
  }

  @Test
  void noValidationFigureMixesTheTwoSystemsOfUnits() {
    open("validate");
    String words =
        "return [...document.querySelectorAll('figure text')]"
            + ".filter(t => t.getClientRects().length).map(t => t.textContent).join('|')";
    assertThat((String) browser.executeScript(words))
        .contains("Temperature (K)", "report gives ")
        .doesNotContainPattern("°F|\\d F|Btu|\\d in\\b|\\(in\\)");
    switchTo("US");
    assertThat((String) browser.executeScript(words))
        .contains("Temperature (°F)", "1140 °F")
        .doesNotContainPattern("\\bK\\b|\\bmm\\b|ft2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"light", "dark"})
  void checksThatDisagreeStandOutByMoreThanColour(String scheme) {
    theme(scheme);
    open("validate");
    assertThat(browser.findElements(By.cssSelector("tr.flagged")))
        .isNotEmpty()
        .isEqualTo(browser.findElements(By.xpath("//tr[td[last()] = 'NO']")));
    WebElement row = browser.findElement(By.cssSelector("tr.flagged"));
    assertThat(row.getCssValue("font-weight")).isEqualTo("600");
    assertThat(row.getCssValue("background-color"))
        .isEqualTo(scheme.equals("dark") ? "rgba(58, 28, 27, 1)" : "rgba(253, 236, 235, 1)");
    assertThat(text("main")).doesNotContainPattern("\\de-1\\d");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check shapes/hollow-vane.toml",
        "sweep exact/tube.toml --vary passage.1.diameter=0.2:0.3:3",
        "flow cooling/interceptor-blade.toml",
        "supply cooling/interceptor-supply.toml",
        "vane cooling/three-vanes.toml",
        "stage cooling/cooled-stage.toml"
      })
  void otherReportsLoadWithoutErrorsOrRequests(String command) throws IOException {
    List<String> args = new ArrayList<>(List.of(command.split(" ", -1)));
    args.set(1, Run.example(args.get(1)));
    args.addAll(List.of("--out", folder.resolve(args.get(0)).toString()));
    assertThat(Run.of(args.toArray(new String[0])).status()).isZero();
    open(args.get(0));
    assertThat(text("main")).isNotBlank().doesNotContain("NaN", "null");
    assertReadable(360);
    assertQuietAndAlone();
  }

  @Test
  void aWatchedPageFollowsItsFilesAndKeepsTheLastGoodPicture() throws Exception {
    Run.of("new", "drawing", "--out", folder.toString());
    Path file = folder.resolve("drawing.toml");
    String sound = Files.readString(file);
    Thread watcher =
        new Thread(
            () ->
                Run.of(
                    "solve",
                    file.toString(),
                    "--watch",
                    "--spacing",
                    "0.5",
                    "--out",
                    folder.resolve("live").toString()));
    watcher.start();
    try {
      await(() -> Files.exists(folder.resolve("live/watch.js")));
      open("live");
      Files.writeString(file, sound.replace("Strut from", "Changed from"));
      await(() -> text("h1").startsWith("Changed"));
      String drawing = Files.readString(folder.resolve("strut.dxf"));
      Files.writeString(
          folder.resolve("strut.dxf"), drawing.substring(0, drawing.indexOf("0\nCIRCLE")));
      await(() -> text("#watch-error").contains("strut.dxf"));
      assertThat(browser.findElement(By.cssSelector("figure svg")).isDisplayed()).isTrue();
      Files.writeString(folder.resolve("strut.dxf"), drawing);
      await(() -> text("#watch-error").isEmpty());
    } finally {
      watcher.interrupt();
      watcher.join();
    }
  }

  /** The deadline only keeps a broken test from hanging. */
  private static void await(BooleanSupplier condition) throws InterruptedException {
    WebDriverException reloading = null;
    for (int wait = 0; wait < 600; wait++) {
      try {
        if (condition.getAsBoolean()) {
          return;
        }
      } catch (WebDriverException e) {
        reloading = e;
      }
      Thread.sleep(100);
    }
    throw new AssertionError("the page never changed", reloading);
  }
}
