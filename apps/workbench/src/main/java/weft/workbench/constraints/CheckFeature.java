package weft.workbench.constraints;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import weft.base.Diagnostic;
import weft.base.Severity;
import weft.base.Span;
import weft.constraints.ConstraintCheck;
import weft.constraints.ConstraintCheck.Candidate;
import weft.constraints.ReadConstraints;
import weft.constraints.Statement;
import weft.constraints.sheet.SheetEditor;
import weft.constraints.sheet.StartingSheet;
import weft.project.ProjectEditor;
import weft.workbench.files.FileNames;
import weft.workbench.project.OpenProject;
import weft.workbench.server.Feature;
import weft.workbench.server.Refusal;
import weft.workbench.server.Routes;

/** What the spreadsheet needs the design for: checking, completing names, and a first file. */
public final class CheckFeature implements Feature {
  private static final int MAX_CANDIDATES = 60;

  /** The number of objects that the command on a line names; 0 if it was dropped. */
  private record Match(String file, int line, int count) {}

  private record Message(String severity, String id, String text, String file, int line) {}

  /** The outcome of a check, which is not complete if an error ended it. */
  private record Report(boolean complete, List<Match> matches, List<Message> messages) {}

  private record NewFile(String name, boolean fromDesign) {}

  private record Created(String path) {}

  private final OpenProject project;
  private String candidatesKey = "";
  private List<Candidate> candidates = List.of();

  public CheckFeature(OpenProject project) {
    this.project = project;
  }

  @Override
  public String name() {
    return "constraint-check";
  }

  @Override
  public void register(Routes routes) {
    routes.post("constraints/check", _ -> report(Checker.run(project, true)));
    routes.post("constraints/new", query -> create(query.body(NewFile.class)));
    routes.get(
        "constraints/objects", query -> matching(query.text("text", ""), query.texts("kind")));
  }

  private Report report(Checker.Outcome outcome) {
    Map<Span, Integer> counts = new LinkedHashMap<>();
    ConstraintCheck check = outcome.check();
    if (check != null) {
      for (ReadConstraints.Match match : check.read().matches()) {
        counts.put(match.span(), match.count());
      }
      for (Statement statement : check.read().statements()) {
        if (!statement.isApplied() && statement.span() != null) {
          counts.put(statement.span(), 0);
        }
      }
    }
    // A query within a command starts later on its line, and must not stand for the whole.
    Map<String, Match> byLine = new LinkedHashMap<>();
    for (Span span :
        counts.keySet().stream().sorted(Comparator.comparingInt(Span::start)).toList()) {
      Match match = new Match(fileOf(span), span.line(), counts.getOrDefault(span, 0));
      byLine.putIfAbsent(match.file() + ":" + match.line(), match);
    }
    List<Message> messages = outcome.messages().stream().map(this::message).toList();
    return new Report(check != null, List.copyOf(byLine.values()), messages);
  }

  private Message message(Diagnostic message) {
    Span span = message.span();
    String text = message.text() + (message.help() == null ? "" : "; " + message.help());
    return new Message(
        message.severity().word(),
        message.id(),
        text,
        span == null ? "" : fileOf(span),
        span == null ? 0 : span.line());
  }

  private String fileOf(Span span) {
    return project.file().resolveSibling(span.file().name()).normalize().toString();
  }

  /** The names that hold a text, those of the first kinds and then the shortest first. */
  private List<Candidate> matching(String text, List<String> kinds) throws IOException {
    String wanted = text.toLowerCase(Locale.ROOT);
    String prefix = wanted.matches("[a-z]:.*") ? wanted.substring(0, 2) : "";
    String part = wanted.substring(prefix.length());
    return candidates().stream()
        .filter(each -> kinds.contains(each.kind()) && each.name().startsWith(prefix))
        .filter(each -> each.name().toLowerCase(Locale.ROOT).indexOf(part, 2) >= 0)
        .sorted(
            Comparator.<Candidate>comparingInt(each -> kinds.indexOf(each.kind()))
                .thenComparingInt(each -> each.name().length()))
        .limit(MAX_CANDIDATES)
        .toList();
  }

  /** The design is compiled again only when the project or one of its sources has changed. */
  private synchronized List<Candidate> candidates() throws IOException {
    ProjectEditor.View view = project.view();
    List<Long> times = new ArrayList<>();
    for (int at = 0; at < view.places().size(); at++) {
      Path place = view.places().get(at);
      if (place != null && !view.state().files().get(at).type().equals("constraint")) {
        times.add(FileNames.changedAt(place));
      }
    }
    String key = view.state() + " " + times;
    if (!key.equals(candidatesKey)) {
      ConstraintCheck design = Checker.run(project, false).check();
      candidates = design == null ? List.of() : design.candidates();
      candidatesKey = key;
    }
    return candidates;
  }

  /** The file lies beside the project's. Adding it to the project is left to the console. */
  private Created create(NewFile request) throws IOException {
    if (!request.name().matches("\\w[\\w .+-]{0,200}\\.(?i:fdc|sdc)")) {
      throw Refusal.badRequest("give a plain file name that ends in .fdc or .sdc");
    }
    String text = request.fromDesign() ? StartingSheet.of(design()) : SheetEditor.emptyFile();
    Path file = project.file().resolveSibling(request.name());
    try {
      Files.writeString(file, text, CREATE_NEW);
    } catch (FileAlreadyExistsException _) {
      throw Refusal.conflict(request.name() + " exists already");
    }
    return new Created(file.toString());
  }

  private ConstraintCheck design() throws IOException {
    Checker.Outcome outcome = Checker.run(project, false);
    for (Diagnostic message : outcome.messages()) {
      if (message.severity() == Severity.ERROR) {
        throw Refusal.conflict("the design does not compile: " + message.text());
      }
    }
    return Objects.requireNonNull(outcome.check());
  }
}
