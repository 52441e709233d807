package mate.simulator;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mate.diagnostic.Code;
import mate.diagnostic.Diagnostic;
import mate.diagnostic.Failure;
import mate.diagnostic.SourceFile;
import mate.diagnostic.Span;

/** Which motes hear which. In a mesh all hear all, and the list of links is empty. */
public record Topology(int motes, boolean mesh, List<Edge> edges) {
  public static final int MOST_MOTES = 30_000;

  /** A one-way link. A negative loss stands for the network's own. */
  public record Edge(int from, int to, double loss) {}

  public static Topology mesh(int motes) {
    return new Topology(checked(motes), true, List.of());
  }

  /** Mote 0 is at a corner, the others follow row by row, and each hears four neighbours. */
  public static Topology grid(int width, int height) {
    int motes = checked((long) width * height);
    List<Edge> edges = new ArrayList<>();
    for (int mote = 0; mote < motes; mote++) {
      if (mote % width != width - 1) {
        join(edges, mote, mote + 1, -1);
      }
      if (mote + width < motes) {
        join(edges, mote, mote + width, -1);
      }
    }
    return new Topology(motes, false, edges);
  }

  private static void join(List<Edge> edges, int one, int other, double loss) {
    edges.add(new Edge(one, other, loss));
    edges.add(new Edge(other, one, loss));
  }

  private static int checked(long motes) {
    if (motes < 1 || motes > MOST_MOTES) {
      throw Failure.usage(
          "a network cannot have " + motes + " motes", "give it 1 to " + MOST_MOTES);
    }
    return (int) motes;
  }

  /** Takes line:N, grid:WxH, or the name of a file of links. */
  public static Topology parse(String text) {
    Matcher shape =
        Pattern.compile("(?i)line:(\\d{1,9})|grid:(\\d{1,9})[x\u00d7](\\d{1,9})").matcher(text);
    if (shape.matches()) {
      return shape.group(1) != null
          ? grid(Integer.parseInt(shape.group(1)), 1)
          : grid(Integer.parseInt(shape.group(2)), Integer.parseInt(shape.group(3)));
    }
    if (!Files.exists(Path.of(text))) {
      throw Failure.usage(
          "`" + text + "` is not a topology",
          "give line:N, grid:WxH, or a file with one link to a line, as in `0 1`");
    }
    return read(SourceFile.read(Path.of(text)));
  }

  /** A line is {@code A B} for both ways or {@code A > B} for one, then an optional loss. */
  static Topology read(SourceFile file) {
    List<Edge> edges = new ArrayList<>();
    for (List<Span> row : Table.rows(file)) {
      boolean oneWay = row.size() > 1 && row.get(1).text().equals(">");
      int second = oneWay ? 2 : 1;
      if (row.size() <= second || row.size() > second + 2) {
        throw Diagnostic.error(
                Code.SYNTAX, row.get(0).to(row.get(row.size() - 1)), "this is not a link")
            .help("write two motes and an optional loss: `0 1`, `0 1 0.2`, or `0 > 1` for one way")
            .failure();
      }
      int from = Table.whole(row.get(0), 0, MOST_MOTES - 1);
      int to = Table.whole(row.get(second), 0, MOST_MOTES - 1);
      double loss = row.size() > second + 1 ? Table.fraction(row.get(second + 1)) : -1;
      if (from == to) {
        throw Diagnostic.error(Code.BAD_VALUE, row.get(second), "this links a mote to itself")
            .help("name another mote")
            .failure();
      }
      edges.add(new Edge(from, to, loss));
      if (!oneWay) {
        edges.add(new Edge(to, from, loss));
      }
    }
    if (edges.isEmpty()) {
      throw Diagnostic.error(Code.MISSING_PART, file.line(1), "this topology has no links")
          .help("write one to a line, as in `0 1`")
          .failure();
    }
    return new Topology(
        1 + edges.stream().mapToInt(edge -> Math.max(edge.from(), edge.to())).max().orElse(0),
        false,
        edges);
  }
}
