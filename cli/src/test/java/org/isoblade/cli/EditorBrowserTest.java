package org.isoblade.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.isoblade.editor.Editor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;

/** The editor in a real Chromium. Runs with -Pbrowser. */
class EditorBrowserTest {
  private static final Pattern REQUESTED =
      Pattern.compile("\"Network.requestWillBeSent\".*?\"url\":\"([^\"]*)");

  private static ChromeDriver browser;
  private static String firstTab;

  @TempDir Path folder;
  private Path file;
  private String original;
  private Editor editor;
  private final List<RuntimeException> defects = new ArrayList<>();

  @BeforeAll
  static void start() {
    browser = Browser.start();
    firstTab = browser.getWindowHandle();
  }

  @AfterAll
  static void stop() {
    browser.quit();
  }

  /** A copy of an example, with pairs of its text replaced. */
  private void open(String example, String... replacements) throws IOException {
    assertThat(Run.of("new", example, "--out", folder.toString()).status()).isZero();
    file = folder.resolve(Path.of(example).getFileName() + ".toml");
    original = Files.readString(file);
    for (int i = 0; i < replacements.length; i += 2) {
      original = original.replace(replacements[i], replacements[i + 1]);
    }
    Files.writeString(file, original);
    editor = Editor.open(file, defects::add);
    browser.switchTo().newWindow(WindowType.TAB);
    browser.manage().logs().get("performance");
    browser.get(editor.address().toString());
    awaitFullSolve();
  }

  @AfterEach
  void thePageAskedOnlyItsOwnServerAndNothingWentWrong() {
    List<LogEntry> errors = browser.manage().logs().get("browser").getAll();
    List<String> requested =
        browser.manage().logs().get("performance").getAll().stream()
            .flatMap(entry -> REQUESTED.matcher(entry.getMessage()).results())
            .map(found -> found.group(1))
            .toList();
    browser.close();
    browser.switchTo().window(firstTab);
    editor.close();
    assertThat(requested).isNotEmpty().allMatch(url -> url.startsWith(editor.address().toString()));
    // Chromium logs a refusal's status, which the page has shown to its user.
    assertThat(errors).allMatch(entry -> entry.getMessage().contains("status of 422"));
    assertThat(defects).isEmpty();
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static int count(String selector) {
    return browser.findElements(By.cssSelector(selector)).size();
  }

  private static String text(String id) {
    return find("#" + id).getText();
  }

  private static WebElement passage(int number) {
    return find(".passage:nth-child(" + number + ")");
  }

  private static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + Duration.ofSeconds(90).toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime())
          .as(() -> what + "; the page says: " + text("messages"))
          .isLessThan(deadline);
      new Actions(browser).pause(Duration.ofMillis(30)).perform();
    }
  }

  private static void awaitFullSolve() {
    await("a full solve", () -> text("quality").equals("Full solve"));
  }

  private static double hottest() {
    return Double.parseDouble(text("hottest").split("[ \u00a0]", -1)[0]);
  }

  private static void press(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  private static void control(String key) {
    new Actions(browser).keyDown(Keys.CONTROL).sendKeys(key).keyUp(Keys.CONTROL).perform();
  }

  private static void type(String name, String value) {
    find("input[type=text][name='" + name + "']")
        .sendKeys(Keys.chord(Keys.CONTROL, "a"), value, Keys.ENTER);
  }

  private void save() {
    control("s");
    await("the save", () -> text("notice").startsWith("Saved"));
    awaitFullSolve();
  }

  private double solved() {
    return Run.of("solve", file.toString(), "--json").json().at("/temperature/max").asDouble();
  }

  @Test
  void aDragMovesTheHotSpotAndSolveFindsTheSameInTheSavedCase() throws IOException {
    open("c3x/run145");
    double start = hottest();
    String isotherm = find("#field path:nth-child(15)").getDomAttribute("d");
    String wall = find("#wall-plot .curve:not(.dashed)").getDomAttribute("d");
    new Actions(browser).clickAndHold(passage(9)).moveByOffset(8, 24).perform();
    await("a coarse solve", () -> text("quality").equals("Coarse solve") && hottest() < start - 1);
    assertThat(text("band")).startsWith("±");
    assertThat(find("#field path:nth-child(15)").getDomAttribute("d")).isNotEqualTo(isotherm);
    assertThat(find("#wall-plot .curve:not(.dashed)").getDomAttribute("d")).isNotEqualTo(wall);
    assertThat(find("#start path").getDomAttribute("d")).containsOnlyOnce("M");
    assertThat(count(".arrow")).isPositive();

    new Actions(browser).release().perform();
    awaitFullSolve();
    assertThat(text("gain")).contains("cooler");
    save();
    assertThat(text("hottest")).startsWith(String.format(Locale.ROOT, "%.1f", solved()));
    List<String> changed = new ArrayList<>(original.lines().toList());
    changed.removeAll(Files.readAllLines(file));
    assertThat(changed).containsExactly("center = [69.292, 20.207]");
  }

  @Test
  void aBrokenSectionKeepsTheLastGoodFieldUntilItIsUndone() throws IOException {
    open("c3x/run145");
    double start = hottest();
    new Actions(browser, Duration.ZERO).dragAndDropBy(passage(4), 0, 200).perform();
    await(
        "the fault",
        () -> text("faults").contains("\"hole 4\"") && text("file").contains("unsaved"));
    assertThat(count(".fault")).isOne();
    assertThat(count("#field path")).isGreaterThan(10);
    assertThat(hottest()).isEqualTo(start);
    control("s");
    await("the refusal", () -> text("notice").startsWith("Not saved"));
    control("z");
    awaitFullSolve();
    assertThat(count(".fault")).isZero();
    assertThat(text("file")).isEqualTo("run145.toml");
    control("y");
    await("the fault again", () -> count(".fault") == 1);
    assertThat(file).hasContent(original);
  }

  @Test
  void theKeyboardAloneMovesResizesDeletesAndAddsInUsUnits() throws IOException {
    open("livingood-sams/five-passage");
    for (int tabs = 0; tabs < 12 && count(".passage:focus") == 0; tabs++) {
      press(Keys.TAB);
    }
    press(Keys.ARROW_RIGHT, "+", Keys.TAB);
    await(
        "the two edits",
        () ->
            editor.unsavedChanges().stream().anyMatch(line -> line.startsWith("+diameter = 0.25")));
    awaitFullSolve();
    press(Keys.DELETE);
    await("the deletion", () -> count(".passage") == 4);
    find("#add").sendKeys(Keys.ENTER);
    await("the new passage", () -> count(".passage.selected:nth-child(5)") == 1);
    type("gas.temperature", "1900");
    find("input[type=range][name='material.conductivity']").sendKeys(Keys.ARROW_RIGHT);
    save();
    assertThat(Files.readString(file))
        .contains("\"1900 F\"", "\"15.2 Btu/(hr ft F)\"", ", 0.13584]", "added 1")
        .doesNotContain("0.32327", "0.76599");
    assertThat(hottest()).isCloseTo(1.8 * solved() - 459.67, within(0.0501));
    find("#SI").sendKeys(Keys.SPACE);
    assertThat(hottest()).isCloseTo(solved(), within(0.0501));
  }

  @Test
  void optimizeShowsItsStepsAndOneUndoTakesItBack() throws IOException {
    open("studies/improve");
    double start = hottest();
    assertThat(text("accuracy")).contains("95 %");
    find("#optimize").click();
    await("the outcome", () -> text("outcome").startsWith("From"));
    awaitFullSolve();
    assertThat(find("#step-plot .curve").getDomAttribute("d").split("L", -1)).hasSizeGreaterThan(5);
    assertThat(hottest()).isLessThan(start - 10);
    find("#undo").click();
    await("the start", () -> hottest() == start);
    assertThat(editor.unsavedChanges()).isEmpty();
  }

  @Test
  void unsavedEditsOutliveThePageAndNeverReplaceAChangedFile() throws IOException {
    open("shapes/drawing");
    String warnsOnLeaving = "return !dispatchEvent(new Event('beforeunload', {cancelable: true}))";
    assertThat(browser.executeScript(warnsOnLeaving)).isEqualTo(false);
    passage(2).click();
    assertThat(text("passage-notes")).contains("drawn in strut.dxf");
    new Actions(browser).dragAndDropBy(find("#handle"), -4, 4).perform();
    await("the edit", () -> text("file").contains("unsaved"));
    assertThat(editor.unsavedChanges()).anyMatch(line -> line.startsWith("+diameter"));
    assertThat(browser.executeScript(warnsOnLeaving)).isEqualTo(true);
    browser.navigate().refresh();
    await("the same edit", () -> text("file").contains("unsaved"));

    Files.writeString(file, original + "# mine\n");
    await("the banner", () -> find("#conflict").isDisplayed());
    find("#save").click();
    await("the refusal", () -> text("notice").contains("changed on disk"));
    assertThat(file).hasContent(original + "# mine\n");
  }

  @Test
  void theCasesTextStaysTextInBothThemesAndOnAPhone() throws IOException {
    String markup = "</title><img src=x onerror=alert(1)> & <b>";
    open(
        "shapes/hollow-vane",
        "Hollow vane with two ribs",
        markup,
        "cavity",
        markup,
        "\"rib\"",
        "'" + markup + "'");
    passage(1).click();
    assertThat(List.of(text("title"), text("facts"), text("passage"), text("settings")))
        .allMatch(shown -> shown.contains(markup));
    assertThat(count("img")).isOne();
    String light = find("body").getCssValue("background-color");
    find("#theme").click();
    assertThat(find("body").getCssValue("background-color")).isNotEqualTo(light);
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 340, "height", 700, "deviceScaleFactor", 1, "mobile", true));
    assertThat(browser.executeScript("return document.documentElement.scrollWidth"))
        .isEqualTo(340L);
  }
}
