package weft.workbench.results;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the text of a log holds. Its lines are counted from 1. */
public final class RunLog {
  private static final Pattern MESSAGE =
      Pattern.compile(
          "@(?<letter>[EWN]): (?<id>\\w+) (?::\"(?<file>.*?)\":(?<line>\\d{1,9}):(?<column>\\d{1,9})"
              + ":(?<endLine>\\d{1,9}):\\d+)?\\|(?<text>.*)",
          Pattern.DOTALL);
  private static final String FILE_READ = "@I::\"";
  private static final String CONSTRAINTS_READ = "Reading constraint file: ";
  private static final String PATH = "Path information for path number ";

  /**
   * One message.
   *
   * @param severity error, warning, note, or info for a file that was read
   * @param notes the remarks and help that follow it
   */
  record Message(
      String severity,
      String id,
      String text,
      @Nullable String file,
      int line,
      int column,
      int endLine,
      String stage,
      int logLine,
      List<String> notes) {
    /** What stays the same when lines are added above its place. */
    String identity() {
      return id + "\n" + file + "\n" + text;
    }
  }

  record Heading(String title, int depth, int line) {}

  /** A path of the timing report, with its ends as instances or ports. */
  record TimingPath(int line, String from, String to) {}

  private final List<Message> messages = new ArrayList<>();
  private final List<Heading> outline = new ArrayList<>();
  private final List<TimingPath> paths = new ArrayList<>();
  private final Set<Path> inputs = new LinkedHashSet<>();
  private final List<Path> constraintFiles = new ArrayList<>();
  private String stage = "Setup";
  private boolean followsMessage;
  private int pathLine;
  private String pathStart = "";

  RunLog(String text) {
    List<String> lines = text.lines().toList();
    for (int at = 0; at < lines.size(); at++) {
      String line = lines.get(at);
      if (followsMessage && line.startsWith("    ")) {
        messages.getLast().notes().add(line.strip());
      } else {
        followsMessage = readMessage(line, at + 1);
        readHeading(line, at + 1 < lines.size() ? lines.get(at + 1) : "", at + 1);
        readPath(line.strip());
      }
    }
  }

  private boolean readMessage(String line, int number) {
    if (line.startsWith(FILE_READ) && line.length() > FILE_READ.length()) {
      String file = line.substring(FILE_READ.length(), line.length() - 1);
      addInput(file);
      messages.add(new Message("info", "", "file read", file, 1, 1, 1, stage, number, List.of()));
    } else if (line.startsWith(CONSTRAINTS_READ)) {
      constraintFiles.addAll(addInput(line.substring(CONSTRAINTS_READ.length())));
    }
    Matcher found = MESSAGE.matcher(line);
    if (!found.matches()) {
      return false;
    }
    String file = found.group("file");
    if (file != null) {
      addInput(file);
    }
    messages.add(
        new Message(
            severity(found.group("letter")),
            found.group("id"),
            found.group("text"),
            file,
            number(found, "line"),
            number(found, "column"),
            number(found, "endLine"),
            stage,
            number,
            new ArrayList<>()));
    return true;
  }

  private List<Path> addInput(String name) {
    try {
      Path file = Path.of(name).normalize();
      if (file.isAbsolute()) {
        inputs.add(file);
        return List.of(file);
      }
    } catch (InvalidPathException _) {
      // The log is from another system.
    }
    return List.of();
  }

  private void readHeading(String line, String next, int number) {
    if (line.matches("#### .+ ####")) {
      stage = line.replace("#", "").strip();
      outline.add(new Heading(stage, 0, number));
    } else if (line.contains("START OF TIMING REPORT")) {
      outline.add(new Heading("Timing report", 0, number));
    } else if (line.startsWith("Resource Usage Report")) {
      outline.add(new Heading("Resource usage", 0, number));
    } else if (line.startsWith("Encoding state machine ") || next.matches("\\*{3,}")) {
      String title = line.replace("Encoding state", "State").replace("Detailed Report for ", "");
      outline.add(new Heading(title, 1, number));
    } else if (line.startsWith(PATH)) {
      pathLine = number;
      outline.add(new Heading("Path " + line.substring(PATH.length()).replace(":", ""), 2, number));
    }
  }

  private void readPath(String line) {
    if (line.startsWith("Starting point:")) {
      pathStart = point(line);
    } else if (line.startsWith("Ending point:") && pathLine > 0) {
      paths.add(new TimingPath(pathLine, pathStart, point(line)));
    }
  }

  private static String point(String line) {
    return line.substring(line.indexOf(':') + 1).strip().split(" / ", 2)[0];
  }

  private static String severity(String letter) {
    return switch (letter) {
      case "E" -> "error";
      case "W" -> "warning";
      default -> "note";
    };
  }

  private static int number(Matcher found, String group) {
    String digits = found.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  List<Message> messages() {
    return messages;
  }

  List<Heading> outline() {
    return outline;
  }

  List<TimingPath> paths() {
    return paths;
  }

  /** The files that the run read. */
  public List<Path> inputs() {
    return List.copyOf(inputs);
  }

  public List<Path> constraintFiles() {
    return List.copyOf(constraintFiles);
  }
}
