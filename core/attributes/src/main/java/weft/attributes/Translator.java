package weft.attributes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import weft.attributes.AttributeLog.Status;
import weft.base.Diagnostic;
import weft.base.Diagnostics;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Range;
import weft.netlist.Value;

/** Checks the attributes of one object at a time, and gives those in force their canonical form. */
final class Translator {
  /**
   * A canonical attribute that one as written asks for.
   *
   * @param row null if the name is unknown
   */
  private record Candidate(Attribute canonical, Attribute written, @Nullable Row row) {
    boolean isForeign() {
      return row != null && row.isForeign();
    }

    /** Whether it beats one that was set before it. */
    boolean beats(Candidate earlier) {
      int order = written.rank().compareTo(earlier.written.rank());
      return order != 0 ? order > 0 : !isForeign() || earlier.isForeign();
    }
  }

  private final String family;
  private final Dialect dialect;
  private final Diagnostics diagnostics;
  private final AttributeLog log;
  private final Set<String> noted = new HashSet<>();
  private final Map<String, Optional<String>> meant = new HashMap<>();

  Translator(String family, Diagnostics diagnostics, AttributeLog log) {
    this.family = family;
    this.dialect = Dialect.of(family);
    this.diagnostics = diagnostics;
    this.log = log;
  }

  /**
   * The attributes in force on an object.
   *
   * @param part which side of the object is to carry them, where it is several things; else null
   */
  Attributes translate(Attributes written, Subject subject, @Nullable ObjectKind part) {
    List<Attribute> result = new ArrayList<>();
    Map<String, Candidate> winners = new LinkedHashMap<>();
    for (Attribute attribute : withoutRepeats(written)) {
      if (attribute.name().startsWith(Attribute.PRIVATE)) {
        result.add(attribute);
        continue;
      }
      for (Candidate candidate : candidates(attribute, subject)) {
        String name = candidate.canonical().name().toLowerCase(Locale.ROOT);
        winners.merge(name, candidate, (old, later) -> later.beats(old) ? later : old);
      }
    }
    foldSafety(winners);
    dropOutrankedSlewFlags(winners);
    for (Candidate winner : winners.values()) {
      log.inForce(
          winner.written(), subject.path(), status(winner, winners.values()), winner.canonical());
      if (part == null || belongsOn(winner, subject, part)) {
        result.add(winner.canonical());
      }
    }
    return new Attributes(List.copyOf(result));
  }

  /** A line of a constraint file is read twice if it is needed to build the design. */
  private static Collection<Attribute> withoutRepeats(Attributes written) {
    Map<String, Attribute> distinct = new LinkedHashMap<>();
    for (Attribute attribute : written.all()) {
      String key = attribute.name() + " " + attribute.span() + " " + attribute.value();
      distinct.remove(key);
      distinct.put(key, attribute);
    }
    return distinct.values();
  }

  /** The flag FAST or SLOW goes if the rate that it came with has lost to another. */
  private static void dropOutrankedSlewFlags(Map<String, Candidate> winners) {
    List<Candidate> all = List.copyOf(winners.values());
    winners
        .values()
        .removeIf(
            flag ->
                flag.row() != null
                    && Forwarded.isSlewFlag(flag.canonical())
                    && all.stream()
                        .noneMatch(rate -> rate != flag && rate.written() == flag.written()));
  }

  /** A spelling such as {@code keep} is only a property on an object that it cannot protect. */
  private static Status status(Candidate winner, Collection<Candidate> all) {
    Row row = winner.row();
    if (row == null || row.role() == Row.Role.FORWARDED) {
      return Status.FORWARDED;
    }
    boolean steers =
        !row.isForeign()
            || all.stream()
                .anyMatch(
                    each ->
                        each.written() == winner.written()
                            && !Forwarded.isProperty(each.canonical()));
    return steers ? Status.APPLIED : Status.FORWARDED;
  }

  /** A pin number is for the pad of an output, and not for the register of the same name. */
  private static boolean belongsOn(Candidate candidate, Subject subject, ObjectKind part) {
    Row row = candidate.row();
    if (row == null || row.role() != Row.Role.FORWARDED) {
      return true;
    }
    boolean isForPads =
        row.objects().contains(ObjectKind.PORT) || row.objects().contains(ObjectKind.OUTPUT);
    if (isForPads && subject.kinds().contains(ObjectKind.PORT)) {
      return part == ObjectKind.PORT;
    }
    boolean isPortNet = part == ObjectKind.PORT && row.objects().contains(ObjectKind.NET);
    return isPortNet || row.objects().contains(part) || row.objects().contains(ObjectKind.MEMORY);
  }

  private void foldSafety(Map<String, Candidate> winners) {
    Candidate safe = winners.remove(ForeignRows.SAFE);
    if (safe == null || !safe.canonical().isOn()) {
      return;
    }
    Candidate codes = winners.remove("syn_encoding");
    String word = codes == null ? "default" : codes.canonical().items().getFirst();
    Attribute merged = (codes == null ? safe : codes).canonical().withName("syn_encoding");
    merged = merged.withValue(Value.of(word.equals("safe") ? word : word + ",safe"));
    winners.put(ForeignRows.SAFE, new Candidate(merged, safe.written(), safe.row()));
    if (codes != null) {
      winners.put("syn_encoding", new Candidate(merged, codes.written(), codes.row()));
    }
  }

  private List<Candidate> candidates(Attribute written, Subject subject) {
    Qualified name = Qualified.of(written);
    Row row = Catalogue.find(name.name());
    if (row == null) {
      return unknown(written, name.name(), subject);
    }
    if (!row.dialects().contains(dialect)) {
      noteOnce(row, AttributeProblem.OTHER_FAMILY.at(written.span(), name.name(), family));
      log.add(written, subject.path(), Status.IGNORED);
      return List.of();
    }
    Set<ObjectKind> kinds = name.isOfPin() ? Set.of(ObjectKind.BOX_PIN) : subject.kinds();
    boolean fits = !Collections.disjoint(row.objects(), kinds);
    if (!fits && isFromType(written, kinds)) {
      if (!row.objects().contains(ObjectKind.TYPE)) {
        return List.of();
      }
    } else if (!fits) {
      String places = Values.listed(row.objects().stream().map(ObjectKind::noun).toList());
      String object = name.within(subject.path());
      diagnostics.report(
          AttributeProblem.WRONG_OBJECT, written.span(), name.name(), object, places);
      log.add(written, subject.path(), Status.REJECTED);
      return List.of();
    }
    try {
      Attribute checked = written.withName(name.name()).withValue(row.values().canonical(written));
      Range range = name.suffix().isEmpty() ? subject.range() : Range.SCALAR;
      return known(
          written, row, subject, new Meaning.Use(checked, written.value(), kinds, range, dialect));
    } catch (BadValue bad) {
      String value = written.value().asText();
      Diagnostic message =
          AttributeProblem.BAD_VALUE.at(written.span(), name.name(), value, bad.reason());
      diagnostics.report(message.withHelp(bad.help()));
      log.add(written, subject.path(), Status.REJECTED);
      return List.of();
    }
  }

  /** A type passes its attributes on to all its objects, whether they can use them or not. */
  private static boolean isFromType(Attribute written, Set<ObjectKind> kinds) {
    return written.isOfModule()
        && (kinds.contains(ObjectKind.NET) || kinds.contains(ObjectKind.REGISTER));
  }

  private List<Candidate> known(Attribute written, Row row, Subject subject, Meaning.Use use) {
    if (row.role() == Row.Role.NOTED) {
      noteOnce(row, AttributeProblem.NO_EFFECT.at(written.span(), use.attribute().name()));
      log.add(written, subject.path(), Status.IGNORED);
      return List.of();
    }
    String suffix = Qualified.of(written).suffix();
    List<Candidate> candidates = new ArrayList<>();
    for (Setting setting : row.meaning().of(use)) {
      Attribute canonical = written.withName(setting.name() + suffix).withValue(setting.value());
      candidates.add(new Candidate(canonical, written, row));
    }
    // One that asks for the default has nothing to lose to another.
    log.add(written, subject.path(), candidates.isEmpty() ? Status.APPLIED : Status.IGNORED);
    return candidates;
  }

  private List<Candidate> unknown(Attribute written, String name, Subject subject) {
    boolean isReserved = Catalogue.isReserved(name);
    Optional<String> known =
        meant.computeIfAbsent(name, _ -> Optional.ofNullable(Catalogue.meantBy(name)));
    if (isReserved || known.isPresent()) {
      AttributeProblem problem =
          isReserved ? AttributeProblem.UNKNOWN_NAME : AttributeProblem.NEAR_MISS;
      String help = known.map(near -> "did you mean '" + near + "'?").orElse(null);
      diagnostics.report(problem.at(written.span(), name).withHelp(help));
    }
    log.add(written, subject.path(), Status.IGNORED);
    return isReserved ? List.of() : List.of(new Candidate(written, written, null));
  }

  private void noteOnce(Row row, Diagnostic note) {
    if (noted.add(row.name())) {
      diagnostics.report(note);
    }
  }
}
