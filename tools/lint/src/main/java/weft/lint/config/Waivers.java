package weft.lint.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.Span;
import weft.lint.design.Subject;
import weft.lint.report.Finding;
import weft.lint.rule.Hit;
import weft.lint.rule.Level;
import weft.lint.rule.RuleSpec;
import weft.lint.rule.Selection;

/** The waivers of one run, and which of them have matched. */
public final class Waivers {
  public static final RuleSpec UNUSED = RuleSpec.on("meta", "waiver-unused", Level.NOTE);

  private final List<Waiver> all = new ArrayList<>();
  private final Set<Waiver> used = new HashSet<>();

  /** Generated waivers come in thousands, so those that name one object are found by it. */
  private final Map<String, List<Waiver>> byObject = new HashMap<>();

  private final List<Waiver> general = new ArrayList<>();
  private final Map<SourceFile, List<Waiver>> byFile = new HashMap<>();

  void add(Waiver.ByName waiver) {
    all.add(waiver);
    if (waiver.object().isLiteral()) {
      byObject
          .computeIfAbsent(folded(waiver.object().pattern()), _ -> new ArrayList<>())
          .add(waiver);
    } else {
      general.add(waiver);
    }
  }

  /** Reads the comments of the sources, and of the included files that have findings. */
  public void addComments(
      Subject subject, List<Finding> findings, Selection selection, Diagnostics messages) {
    Set<SourceFile> files = new LinkedHashSet<>();
    subject.verilog().forEach(source -> files.add(source.file()));
    subject.vhdl().forEach(source -> files.add(source.file()));
    findings.forEach(finding -> files.add(finding.span().file()));
    for (SourceFile file : files) {
      List<Waiver> waivers = CommentWaivers.read(file, selection, messages);
      all.addAll(waivers);
      byFile.put(file, waivers);
    }
  }

  /** The findings, with those that a waiver accepts marked. */
  public List<Finding> apply(List<Finding> findings) {
    return findings.stream().map(this::apply).toList();
  }

  private Finding apply(Finding finding) {
    List<Waiver> candidates =
        new ArrayList<>(byFile.getOrDefault(finding.span().file(), List.of()));
    candidates.addAll(byObject.getOrDefault(folded(finding.object()), List.of()));
    candidates.addAll(general);
    candidates.removeIf(waiver -> !waiver.isAbout(finding.rule()) || !waiver.reaches(finding));
    used.addAll(candidates);
    if (candidates.isEmpty()) {
      return finding;
    }
    Waiver first = candidates.getFirst();
    return finding.waived(first.reason(), first instanceof Waiver.ByLines);
  }

  /** A hit for each waiver of a selected rule that has accepted nothing so far. */
  public List<Hit> unused(Selection selection) {
    List<RuleSpec> selected =
        selection.matching(rule -> selection.isEnabled(rule.id()) && !rule.equals(UNUSED));
    List<Hit> hits = new ArrayList<>();
    for (Waiver waiver : selection.isEnabled(UNUSED.id()) ? all : List.<Waiver>of()) {
      Span span = waiver.span();
      if (span != null && !used.contains(waiver) && selected.stream().anyMatch(waiver::isAbout)) {
        String rule = waiver.rule().pattern();
        hits.add(UNUSED.at(span, rule, "the waiver of '" + rule + "' matches no finding"));
      }
    }
    return hits;
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
