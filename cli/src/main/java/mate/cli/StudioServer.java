package mate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;

/** Serves the studio on loopback, to whoever has the token and is not another site's page. */
final class StudioServer implements AutoCloseable {
  private static final int TOKEN_BYTES = 18;
  private static final int LARGEST_REQUEST = 4 * SourceFile.MAX_BYTES;
  private static final String PAGE = "/mate/studio/";
  private static final String EDITOR = "/META-INF/resources/webjars/codemirror/";
  private static final Map<String, String> TYPES =
      Map.of("html", "text/html", "js", "text/javascript", "css", "text/css");
  private static final ObjectMapper JSON = new ObjectMapper();

  private record Reply(int status, String type, String body) {
    static Reply refusal(int status, String why) {
      return new Reply(status, "text/plain", why + "\n");
    }
  }

  private final HttpServer server;
  private final ExecutorService workers = Executors.newCachedThreadPool();
  private final Studio studio;
  private final String token;

  StudioServer(int port, Studio studio) throws IOException {
    this.studio = studio;
    byte[] secret = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(secret);
    token = HexFormat.of().formatHex(secret);
    try {
      server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    } catch (BindException e) {
      throw Failure.environment(
          "port " + port + " is taken", "give another with --port, or leave that out");
    }
    server.createContext("/", this::serve);
    server.setExecutor(workers);
    server.start();
  }

  String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/?token=" + token;
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply =
          isAdmitted(exchange)
              ? answer(exchange)
              : Reply.refusal(403, "Open the address that `mate studio` printed.");
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Type", reply.type() + "; charset=utf-8");
      headers.set(
          "Content-Security-Policy",
          "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; frame-ancestors"
              + " 'none'");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Referrer-Policy", "same-origin");
      headers.set("Cache-Control", "no-store");
      byte[] body = reply.body().getBytes(UTF_8);
      exchange.sendResponseHeaders(reply.status(), body.length);
      exchange.getResponseBody().write(body);
    }
  }

  /** The host's name stops a page whose own name has been pointed at loopback. */
  private boolean isAdmitted(HttpExchange exchange) {
    int port = server.getAddress().getPort();
    String host = exchange.getRequestHeaders().getFirst("Host");
    String origin = exchange.getRequestHeaders().getFirst("Origin");
    String query = Objects.requireNonNullElse(exchange.getRequestURI().getRawQuery(), "");
    return (("127.0.0.1:" + port).equals(host) || ("localhost:" + port).equals(host))
        && (origin == null || origin.equals("http://" + host))
        && MessageDigest.isEqual(query.getBytes(UTF_8), ("token=" + token).getBytes(UTF_8));
  }

  private Reply answer(HttpExchange exchange) throws IOException {
    String path = exchange.getRequestURI().getRawPath();
    String method = exchange.getRequestMethod();
    if (!method.equals(path.startsWith("/api/") ? "POST" : "GET")) {
      return Reply.refusal(405, "That method does not apply here.");
    }
    if (path.equals("/readings.csv")) {
      return new Reply(200, "text/csv", studio.readings());
    }
    if (method.equals("GET")) {
      return file(path.equals("/") ? "index.html" : path.substring(1));
    }
    byte[] request = exchange.getRequestBody().readNBytes(LARGEST_REQUEST + 1);
    if (request.length > LARGEST_REQUEST) {
      return Reply.refusal(413, "That is too large for a script.");
    }
    try {
      JsonNode arguments = JSON.readTree(request);
      return new Reply(
          200,
          "application/json",
          JSON.writeValueAsString(studio.handle(path.substring("/api/".length()), arguments)));
    } catch (JacksonException e) {
      return Reply.refusal(400, "That is not JSON.");
    } catch (IOException | RuntimeException e) {
      return Reply.refusal(422, String.valueOf(Console.asFailure(e).getMessage()).strip());
    }
  }

  private Reply file(String name) throws IOException {
    Matcher known =
        Pattern.compile("(editor/)?((?:[a-z-]+/){0,2}[a-z-]+\\.(html|js|css))").matcher(name);
    Optional<String> text =
        !known.matches()
            ? Optional.empty()
            : known.group(1) == null
                ? resource(PAGE + name)
                : resource(EDITOR + editorVersion() + "/" + known.group(2));
    return text.map(
            body ->
                new Reply(
                    200,
                    TYPES.getOrDefault(known.group(3), "text/plain"),
                    name.equals("index.html") ? body.replace("=TOKEN", "=" + token) : body))
        .orElseGet(() -> Reply.refusal(404, "There is no such page."));
  }

  private static String editorVersion() throws IOException {
    return resource(PAGE + "editor-version.txt").orElse("").strip();
  }

  private static Optional<String> resource(String name) throws IOException {
    try (InputStream in = StudioServer.class.getResourceAsStream(name)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    }
  }

  @Override
  public void close() {
    server.stop(0);
    workers.shutdownNow();
  }
}
