package weft.lint.rule;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a rule of the catalogue means, from the resource {@code weft/lint/rules/ID.txt}. It feeds
 * {@code --explain}, the list of rules in the docs and the test of every rule.
 *
 * <pre>
 * What it fires on, in one line.
 *
 * Why that matters and what to do, in Markdown.
 *
 * === failing a.v
 * ... // &lt;- here
 * === clean a.v
 * ...
 * === with weft-lint.tcl
 * </pre>
 *
 * <p>Each section starts an example, except that {@code and NAME} adds a file to the example before
 * it and {@code with NAME} a file to all of them. The mark stands on each line with a finding.
 */
public record Explanation(
    String summary, String details, List<Example> examples, List<Listing> sharedFiles) {
  /** In a comment, on each line of a failing example that gets a finding. */
  public static final String MARK = "<- here";

  /** One file of an example. */
  public record Listing(String name, String text) {
    /** The language of a source, or null for any other file. */
    public @Nullable String language() {
      return switch (name.substring(name.lastIndexOf('.') + 1)) {
        case "v" -> "Verilog";
        case "sv" -> "SystemVerilog";
        case "vhd" -> "VHDL";
        default -> null;
      };
    }
  }

  /** A design on which the rule fires, or its clean twin. */
  public record Example(boolean fails, List<Listing> files) {
    public String title() {
      return (fails ? "Failing" : "Clean") + " example, " + files.getFirst().language();
    }
  }

  public static Explanation of(String id) {
    String resource = "/weft/lint/rules/" + id + ".txt";
    try (InputStream in = Explanation.class.getResourceAsStream(resource)) {
      return parse(new String(Objects.requireNonNull(in, resource).readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Explanation parse(String text) {
    List<String> sections = List.of(text.split("(?m)^=== ", -1));
    List<Example> examples = new ArrayList<>();
    List<Listing> shared = new ArrayList<>();
    for (String section : sections.subList(1, sections.size())) {
      int blank = section.indexOf(' ');
      int lineEnd = section.indexOf('\n');
      String body = section.substring(lineEnd + 1).stripTrailing() + "\n";
      Listing file = new Listing(section.substring(blank + 1, lineEnd), body);
      switch (section.substring(0, blank)) {
        case "failing" -> examples.add(new Example(true, new ArrayList<>(List.of(file))));
        case "clean" -> examples.add(new Example(false, new ArrayList<>(List.of(file))));
        case "and" -> examples.getLast().files().add(file);
        case "with" -> shared.add(file);
        default -> throw new IllegalArgumentException(section.substring(0, lineEnd));
      }
    }
    String head = sections.getFirst();
    int lineEnd = head.indexOf('\n');
    return new Explanation(
        head.substring(0, lineEnd), head.substring(lineEnd).strip(), examples, shared);
  }
}
