package mate.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mate.diagnostic.SourceFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** The studio in headless Chromium. */
@Timeout(180)
class StudioTest {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static ChromeDriver browser;

  @TempDir Path home;
  private final List<Launched> running = new ArrayList<>();

  private static File onPath(String name) {
    return Pattern.compile(":")
        .splitAsStream(System.getenv("PATH"))
        .map(folder -> new File(folder, name))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new AssertionError(name + " is not on the PATH"));
  }

  @BeforeAll
  static void startBrowser() {
    ChromeOptions options = new ChromeOptions().setBinary(onPath("chromium"));
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-dev-shm-usage",
        "--window-size=1360,900");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  @AfterAll
  static void stopBrowser() {
    browser.quit();
  }

  @AfterEach
  void stopPrograms() {
    browser.get("about:blank");
    running.forEach(Launched::close);
  }

  private Launched start(String program, Object... arguments) throws IOException {
    running.add(new Launched(home, program, arguments));
    return running.get(running.size() - 1);
  }

  private String addressOf(String program, Object... arguments) throws IOException {
    return start(program, Outcome.words(arguments), "--no-open")
        .awaitOutput(line -> line.startsWith("http://127.0.0.1:"))
        .strip();
  }

  private void openStudio(String language, Object... options) throws IOException {
    Outcome.of("new", home, "--language", language).expect(0);
    browser.get(addressOf("mate", "studio", Outcome.words(options)));
    awaitText("#size", " bytes");
  }

  /** Each look is a round trip to the browser, which sets the pace. */
  private static void await(String what, BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      assertThat(Instant.now())
          .as("waiting for %s; the page says: %s", what, textOf("body"))
          .isBefore(deadline);
    }
  }

  private static String textOf(String selector) {
    try {
      return browser.findElements(By.cssSelector(selector)).stream()
          .map(WebElement::getText)
          .collect(joining("\n"));
    } catch (StaleElementReferenceException e) {
      return "";
    }
  }

  private static void awaitText(String selector, String text) {
    await(text, () -> textOf(selector).contains(text));
  }

  private static void click(String selector) {
    browser.findElement(By.cssSelector(selector)).click();
  }

  private static void press(CharSequence... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  private static void pressWithControl(CharSequence key) {
    new Actions(browser).keyDown(Keys.CONTROL).sendKeys(key).keyUp(Keys.CONTROL).perform();
  }

  private static void retype(String text) {
    click(".CodeMirror");
    pressWithControl("a");
    press(text);
  }

  private String file(String name) {
    return SourceFile.read(home.resolve(name)).text();
  }

  @Test
  void codeSpreadsAndMotesCanBeSteeredByKeyboard() throws IOException {
    openStudio("tinyscript");
    pressWithControl(Keys.ENTER);
    awaitText("#spread", "16 of 16 run version 1");
    await("a lit LED", () -> !browser.findElements(By.cssSelector("#mote-15 .lit")).isEmpty());
    browser
        .findElement(By.id("map"))
        .sendKeys(Keys.ARROW_DOWN, Keys.ARROW_RIGHT, Keys.TAB, Keys.ENTER);
    awaitText("#mote-5", "off");
    press(Keys.TAB, Keys.ENTER, Keys.TAB, Keys.TAB, "777", Keys.ENTER);
    browser.findElement(By.id("speed")).sendKeys("25");
    awaitText("#legend", "Mote 5, the heavy line: 777");
    click("#pause");
    await(
        "time to stand still",
        () -> Stream.generate(() -> textOf("#clock")).limit(40).distinct().count() == 1);
    String csv = browser.findElement(By.id("export")).getDomProperty("href");
    assertThat(request(csv, "GET", "", ""))
        .contains("time,date,event,mote,origin,type", ",routed,0,5,MSBPHOTO,,777");
    click("[data-page=reference]");
    assertThat(textOf("#reference")).contains("led(integer)", "timer0", "count");
  }

  @Test
  void theEditorChecksCompletesSavesAndMarksAMotesError() throws IOException {
    openStudio("tinyscript", "--motes", 2);
    retype("ledd(1); ! <img src=x onerror=alert(1)>");
    awaitText("#problems", "the closest name is `led`");
    retype("private zero;\nle");
    awaitText(".CodeMirror-hints", "led(integer)");
    press(Keys.ENTER, "(1 / zero); ! <b id=bold>x</b>");
    awaitText("#listing", "<b id=bold>");
    assertThat(browser.findElements(By.id("bold"))).isEmpty();
    assertThat(textOf(".cm-keyword")).isEqualTo("private");
    click("#inject");
    awaitText("#problems", "Line 2: Mote 0: ARITHMETIC");
    assertThat(browser.findElements(By.className("line-fault"))).hasSize(1);
    assertThat(file("timer0.txt")).startsWith("private zero;\nled(1 / zero);");
  }

  @Test
  void neitherTheEditorsTextNorAnotherProgramsIsLost() throws IOException {
    openStudio("tinyscheme", "--motes", 1);
    Checkout.write(home.resolve("main.ts"), "(led 1)\r\n");
    awaitText(".CodeMirror", "(led 1)");
    browser.executeScript("window.online = fetch; window.fetch = () => Promise.reject()");
    retype("(led 2)\n");
    awaitText("#trouble", "Unsaved text stays");
    Checkout.write(home.resolve("main.ts"), "(led 3)\r\n");
    browser.navigate().refresh();
    awaitText("#conflict", "Another program has changed this file");
    assertThat(file("main.ts")).isEqualTo("(led 3)\n");
    click("#keep-mine");
    await("the save", () -> textOf("#conflict").isEmpty());
    assertThat(home.resolve("main.ts")).content().isEqualTo("(led 2)\r\n");
    assertThat(file("main.ts.bak")).isEqualTo("(led 3)\n");
  }

  @Test
  void fourHundredMotesInBothThemes() throws IOException {
    openStudio("tinyscript", "--topology", "grid:20x20");
    retype("led(id());");
    click("#inject");
    browser.findElement(By.id("speed")).sendKeys("25");
    awaitText("#spread", "400 of 400");
    String before = browser.findElement(By.tagName("body")).getCssValue("background-color");
    click("#theme");
    assertThat(browser.findElement(By.tagName("body")).getCssValue("background-color"))
        .isNotEqualTo(before);
  }

  @Test
  void aVmIsComposedInAnEmptyFolder() throws IOException {
    browser.get(addressOf("vmbuild", "-gui"));
    awaitText("#opcodes", " of 256 opcodes");
    int before = Integer.parseInt(textOf("#opcodes").split(" ")[0]);
    click("input[value*=sleep]");
    awaitText("#opcodes", before + 1 + " of 256");
    click("#create");
    awaitText("#project", "MyVM");
    assertThat(file("MyVM.vmsf")).contains("<FUNCTION NAME=\"sleep\">");
    click("[data-page=compose]");
    awaitText("#opcodes", " of 256 opcodes");
    click("#create");
    awaitText("#vm-problem", "is there already");
  }

  @Test
  void anAttachedMoteIsProgrammedAndSurveyed() throws IOException {
    Outcome.of("new", home).expect(0);
    start("mate", "sim", "--topology", "line:3", "--pty", home.resolve("port"))
        .awaitProgress("ready");
    browser.get(addressOf("scripter", "-gui", "-comm", home.resolve("port")));
    awaitText("#size", " bytes");
    click("#inject");
    awaitText("#spread", "3 of 3 run version 1");
    awaitText("#log", "from mote 2: MSBPHOTO");
    assertThat(browser.findElement(By.id("kill")).isDisplayed()).isFalse();
  }

  /** By hand, since HTTP clients do not let the Host header be set. */
  private static String request(String address, String method, String headers, String body)
      throws IOException {
    URI uri = URI.create(address);
    try (Socket socket = new Socket(uri.getHost(), uri.getPort())) {
      String host = headers.contains("Host:") ? "" : "Host: " + uri.getAuthority() + "\r\n";
      String target = address.substring(address.indexOf('/', "http://".length()));
      socket
          .getOutputStream()
          .write(
              (method
                      + " "
                      + target
                      + " HTTP/1.1\r\n"
                      + host
                      + headers
                      + "Connection: close\r\nContent-Length: "
                      + body.length()
                      + "\r\n\r\n"
                      + body)
                  .getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }

  @Test
  void strangersAndPathsOutsideTheProjectAreRefused(@TempDir Path elsewhere) throws IOException {
    Outcome.of("new", home).expect(0);
    String address = addressOf("mate", "studio", "--motes", 1);
    String save = address.replace("/?", "/api/save?");
    assertThat(request(address, "GET", "", ""))
        .startsWith("HTTP/1.1 200")
        .doesNotContain("https://");
    assertThat(request(address.replaceFirst("\\?.*", ""), "GET", "", ""))
        .startsWith("HTTP/1.1 403");
    assertThat(request(address + "0", "GET", "", "")).startsWith("HTTP/1.1 403");
    assertThat(request(address, "GET", "Host: other.example\r\n", "")).startsWith("HTTP/1.1 403");
    assertThat(request(save, "POST", "Origin: http://other.example\r\n", "{}"))
        .startsWith("HTTP/1.1 403");
    assertThat(request(address.replace("/?", "/../cli/Main.class?"), "GET", "", ""))
        .startsWith("HTTP/1.1 404");
    assertThat(request(save, "POST", "", "{\"handler\":\"../x\",\"text\":\"a\"}"))
        .contains("is not a handler");
    assertThat(request(save, "POST", "", "{")).startsWith("HTTP/1.1 400");
    Path outside = Checkout.write(elsewhere.resolve("notes.txt"), "mine");
    Files.createSymbolicLink(home.resolve("once.txt"), outside);
    assertThat(request(save, "POST", "", "{\"handler\":\"once\",\"text\":\"a\",\"force\":true}"))
        .contains("leads out of the project");
    assertThat(outside).hasContent("mine");
  }
}
