package weft.tests.blocks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import weft.tests.harness.Equivalence;
import weft.tests.harness.Outcome;
import weft.tests.harness.Synthesizer;
import weft.tests.harness.Tools;
import weft.tests.harness.Trial;

/**
 * A file of designs, each after comment lines that say what it must become.
 *
 * <pre>
 * //: xc7 ecp5 | dsp=1 ff=0 lut&lt;=2 CARRY4=0 "words in the report"
 * </pre>
 *
 * <p>A name in capitals counts the cells whose type starts with it. Each netlist is also simulated
 * against its source from power-up, unless the line has the word {@code unsimulated}.
 */
final class Gallery {
  private static final Pattern ENTRY =
      Pattern.compile("(?m)((?:^(?://|--):.*\\n)+)((?:^(?!(?://|--):).*\\n)+)");
  private static final Pattern TOP = Pattern.compile("(?m)^(?:module|entity) (\\w+)");
  private static final Pattern CLAIM = Pattern.compile("\"([^\"]+)\"|(\\w+)(<?=)(\\d+)");
  private static final Map<String, String> KINDS =
      Map.of(
          "dsp", "(?:DSP48|MULT|SB_MAC16)",
          "ff", "(?:FD|SB_DFF|TRELLIS_FF)",
          "lut", "(?:LUT|SB_LUT|INV|WIDEFN)",
          "carry", "(?:CARRY|CCU2|SB_CARRY)");
  private static final int CYCLES = 120;

  private record Entry(Trial trial, String claims) {}

  private Gallery() {}

  /** Checks every design of a file that names a family. */
  static void check(String file, String family, Path folder) {
    List<Entry> entries = read(file, family);
    assertThat(entries).isNotEmpty();
    List<String> faults = new ArrayList<>();
    List<Trial> simulated = new ArrayList<>();
    for (Entry entry : entries) {
      Trial trial = entry.trial();
      if (entry.claims().contains("unsimulated")) {
        Path source = folder.resolve(trial.top()).resolve("source" + trial.language().extension());
        Synthesizer.weft(trial, Tools.write(source, trial.source()));
      } else {
        simulated.add(trial);
      }
    }
    for (Outcome outcome : Equivalence.run(simulated, Synthesizer::weft, folder)) {
      if (!outcome.matches() || outcome.isVacuous()) {
        faults.add(outcome.toString());
      }
    }
    for (Entry entry : entries) {
      Path report = folder.resolve(entry.trial().top()).resolve("report.json");
      if (Files.exists(report)) {
        faults.addAll(unmet(entry, text(report)));
      }
    }
    assertThat(String.join("\n", faults)).isEmpty();
  }

  /** The options for a family, on a part that has DSP blocks. */
  static String[] options(String family) {
    return family.equals("ice40")
        ? new String[] {"--family", family, "--part", "iCE40UP5K"}
        : new String[] {"--family", family};
  }

  private static List<Entry> read(String file, String family) {
    List<Entry> entries = new ArrayList<>();
    for (Matcher found = ENTRY.matcher(resource(file)); found.find(); ) {
      String source = found.group(2);
      String top = TOP.matcher(source).results().toList().getLast().group(1);
      for (String line : found.group(1).lines().toList()) {
        int bar = line.indexOf('|');
        if (List.of(line.substring(3, bar).strip().split(" ", -1)).contains(family)) {
          Trial trial =
              file.endsWith(".vhd")
                  ? Trial.ofVhdl(top, source, options(family))
                  : Trial.of(top, source, options(family));
          entries.add(new Entry(trial.withCycles(CYCLES), line.substring(bar + 1)));
        }
      }
    }
    return entries;
  }

  private static List<String> unmet(Entry entry, String report) {
    List<String> faults = new ArrayList<>();
    String top = entry.trial().top();
    for (Matcher claim = CLAIM.matcher(entry.claims()); claim.find(); ) {
      if (claim.group(1) != null) {
        if (!report.contains(claim.group(1))) {
          faults.add(top + " does not report " + claim.group());
        }
        continue;
      }
      int count = count(report, claim.group(2));
      int wanted = Integer.parseInt(claim.group(4));
      if (claim.group(3).equals("=") ? count != wanted : count > wanted) {
        faults.add(top + " has " + count + ", not " + claim.group());
      }
    }
    return faults;
  }

  /** The number of cells of a kind, or whose type starts with a prefix. */
  static int count(String report, String kind) {
    int start = report.indexOf("\"cells\"");
    return Pattern.compile("\"" + KINDS.getOrDefault(kind, kind) + "\\w*\" ?: (\\d+)")
        .matcher(report.substring(start, report.indexOf('}', start)))
        .results()
        .mapToInt(found -> Integer.parseInt(found.group(1)))
        .sum();
  }

  static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Gallery.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
