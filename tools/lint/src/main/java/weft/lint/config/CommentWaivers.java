package weft.lint.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import weft.base.Diagnostics;
import weft.base.SourceFile;
import weft.base.Span;
import weft.base.Spelling;
import weft.lint.rule.Glob;
import weft.lint.rule.Selection;

/** Reads the waivers in the comments of one file. */
final class CommentWaivers {
  private static final String OWN = "weft-lint";
  private static final String LEDA = "leda";
  private static final String FORMS =
      "write 'weft-lint waive ID[,ID] REASON' or 'weft-lint off|on [ID]'";

  private final SourceFile file;
  private final Selection selection;
  private final Diagnostics messages;
  private final List<Waiver> waivers = new ArrayList<>();

  /** The regions that have begun and not ended, by the rule that they name. */
  private final Map<String, Waiver.ByLines> open = new LinkedHashMap<>();

  private CommentWaivers(SourceFile file, Selection selection, Diagnostics messages) {
    this.file = file;
    this.selection = selection;
    this.messages = messages;
  }

  static List<Waiver> read(SourceFile file, Selection selection, Diagnostics messages) {
    String folded = file.text().toLowerCase(Locale.ROOT);
    if (!folded.contains(OWN) && !folded.contains(LEDA)) {
      return List.of();
    }
    CommentWaivers reader = new CommentWaivers(file, selection, messages);
    List<Span> comments = Comments.of(file);
    for (int i = 0; i < comments.size(); i++) {
      reader.readComment(comments.subList(i, comments.size()));
    }
    reader.waivers.addAll(reader.open.values());
    return reader.waivers;
  }

  /** Reads the first of some comments, which are the rest of those in the file. */
  private void readComment(List<Span> comments) {
    Span comment = comments.getFirst();
    String body = comment.text().substring(2);
    if (comment.text().startsWith("/*") && body.endsWith("*/")) {
      body = body.substring(0, body.length() - 2);
    }
    String[] tool = firstWordAndRest(body);
    if (tool[0].equalsIgnoreCase(OWN) || tool[0].equalsIgnoreCase(OWN + ":")) {
      readOwn(tool[1], comments);
    } else if (tool[0].equalsIgnoreCase(LEDA)) {
      readLeda(tool[1], comment);
    }
  }

  private void readOwn(String text, List<Span> comments) {
    Span comment = comments.getFirst();
    String[] verb = firstWordAndRest(text);
    String[] rest = firstWordAndRest(verb[1].replaceAll(",\\s+", ","));
    List<String> ids = rest[0].isEmpty() ? List.of() : List.of(rest[0].split(",", -1));
    String reason = rest[1].isEmpty() ? "" : reasonIn(verb[1], ids.size());
    switch (verb[0].toLowerCase(Locale.ROOT)) {
      case "waive" -> waiveLine(ids, reason, comments);
      case "off" -> begin(ids, reason.isEmpty() ? OWN + " off" : reason, comment);
      case "on" -> end(ids, comment);
      default -> messages.report(ConfigProblem.BAD_COMMENT.at(comment).withHelp(FORMS));
    }
    ids.forEach(id -> warnIfUnknown(id, comment));
  }

  /** The text after a list of ids, with its own commas as they were written. */
  private static String reasonIn(String text, int idCount) {
    String[] parts = text.split(",", idCount);
    return firstWordAndRest(parts[parts.length - 1])[1];
  }

  private void readLeda(String text, Span comment) {
    List<String> words = List.of(text.split("[\\s,]+", -1));
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).equalsIgnoreCase("off")) {
        begin(words.subList(0, i), LEDA + " off", comment);
        return;
      }
      if (words.get(i).equalsIgnoreCase("on")) {
        end(words.subList(0, i), comment);
        return;
      }
    }
  }

  private void waiveLine(List<String> ids, String reason, List<Span> comments) {
    Span comment = comments.getFirst();
    if (ids.isEmpty()) {
      messages.report(ConfigProblem.BAD_COMMENT.at(comment).withHelp(FORMS));
    }
    int line = standsAlone(comment) ? nextLineOfCode(comments) : comment.line();
    ids.forEach(id -> waivers.add(new Waiver.ByLines(new Glob(id), line, line, reason, comment)));
  }

  private boolean standsAlone(Span comment) {
    int lineStart = file.lineSpan(comment.line()).start();
    return file.text().substring(lineStart, comment.start()).isBlank();
  }

  /** Further comments and empty lines do not part a waiver from its line. */
  private int nextLineOfCode(List<Span> comments) {
    String text = file.text();
    int at = comments.getFirst().start();
    for (Span comment : comments) {
      if (comment.start() != at) {
        break;
      }
      at = comment.end();
      while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
        at++;
      }
    }
    return file.line(at);
  }

  private void begin(List<String> ids, String reason, Span comment) {
    for (String id : ids.isEmpty() ? List.of(Glob.ANY.pattern()) : ids) {
      open.putIfAbsent(
          id, new Waiver.ByLines(new Glob(id), comment.line(), Integer.MAX_VALUE, reason, comment));
    }
  }

  /** With no ids, ends every region. */
  private void end(List<String> ids, Span comment) {
    for (String id : ids.isEmpty() ? List.copyOf(open.keySet()) : ids) {
      Waiver.ByLines region = open.remove(id);
      if (region != null) {
        waivers.add(region.until(comment.line()));
      }
    }
  }

  private void warnIfUnknown(String id, Span comment) {
    Glob glob = new Glob(id);
    if (selection
        .matching(rule -> glob.matches(rule.id()) || glob.matches(rule.ruleset()))
        .isEmpty()) {
      messages.report(
          ConfigProblem.IGNORED
              .at(comment, "rule", id)
              .withHelp(Spelling.suggestion(id, selection.ids())));
    }
  }

  private static String[] firstWordAndRest(String text) {
    String[] parts = text.strip().split("\\s+", 2);
    return new String[] {parts[0], parts.length > 1 ? parts[1] : ""};
  }
}
