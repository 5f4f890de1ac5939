package weft.attributes;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import weft.attributes.AttributeLog.Entry;
import weft.attributes.AttributeLog.Status;
import weft.attributes.DirectiveTable.Directive;
import weft.base.Diagnostics;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Design;
import weft.netlist.Netlist;
import weft.netlist.Origin;

/** Checks and logs the attributes that are on no object of the flat netlist. */
public final class Leftovers {
  private final String family;
  private final Diagnostics diagnostics;
  private final AttributeLog log;
  private final Set<String> logged = new HashSet<>();

  /** Starts after {@link ResolveAttributes} has filled the log. */
  public Leftovers(String family, Diagnostics diagnostics, AttributeLog log) {
    this.family = family;
    this.diagnostics = diagnostics;
    this.log = log;
    log.entries().forEach(entry -> logged.add(key(entry.attribute())));
  }

  public void add(Design design, LooseAttributes loose, DirectiveTable directives) {
    addLoose(loose);
    addRemoved(design);
    addDirectives(directives);
  }

  private static String key(Attribute attribute) {
    return Qualified.of(attribute).name() + " " + attribute.span();
  }

  /** Those of statements, and those that name nothing. */
  private void addLoose(LooseAttributes loose) {
    Translator translator = new Translator(family, diagnostics, log);
    for (LooseAttributes.Entry entry : loose.entries()) {
      Attribute attribute = entry.attribute();
      boolean isNew = logged.add(key(attribute));
      if (entry.kinds().isEmpty()) {
        log.add(attribute, entry.object(), Status.REJECTED);
      } else if (isNew) {
        Subject subject = new Subject(entry.object(), entry.kinds());
        translator.translate(Attributes.NONE.plus(attribute), subject, null);
      }
    }
  }

  /** Those of objects that nothing reads, which have gone before their attributes could count. */
  private void addRemoved(Design design) {
    AttributeLog verdicts = new AttributeLog();
    Translator translator = new Translator(family, diagnostics, verdicts);
    design.top().forEachOrigin(origin -> check(origin, "", translator));
    for (Netlist module : design.modules().values()) {
      module.forEachOrigin(
          origin ->
              check(origin, origin == module.header() ? "" : module.name() + "|", translator));
    }
    for (Entry entry : verdicts.entries()) {
      boolean isWrong = entry.status() == Status.REJECTED;
      log.add(entry.attribute(), entry.object(), isWrong ? Status.REJECTED : Status.IGNORED);
    }
  }

  /** What kind of object it was no longer shows, so only names and values are checked. */
  private void check(Origin origin, String prefix, Translator translator) {
    if (!origin.attributes().isEmpty()) {
      Subject subject =
          new Subject(prefix + origin.name(), EnumSet.complementOf(EnumSet.of(ObjectKind.PORT)));
      translator.translate(origin.attributes().only(each -> logged.add(key(each))), subject, null);
    }
  }

  /** The directives of CDC files, after all others: what has not been seen has matched nothing. */
  private void addDirectives(DirectiveTable table) {
    for (Directive directive : table.directives()) {
      Attribute attribute = directive.attribute();
      if (attribute.name().equals(DirectiveTable.WRITER)) {
        log.add(attribute.withName("syn_connect_hrefs"), directive.object(), Status.APPLIED);
      } else if (attribute.rank() == Attribute.Rank.DIRECTIVE_FILE
          && !attribute.isInternal()
          && !logged.contains(key(attribute))) {
        diagnostics.report(
            AttributeProblem.UNMATCHED, attribute.span(), attribute.name(), directive.object());
        log.add(attribute, directive.object(), Status.REJECTED);
      }
    }
  }
}
