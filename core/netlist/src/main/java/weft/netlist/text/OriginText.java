package weft.netlist.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import weft.base.Bits;
import weft.netlist.Attribute;
import weft.netlist.Attributes;
import weft.netlist.Origin;
import weft.netlist.Scope;
import weft.netlist.Signal;
import weft.netlist.Value;

/** Prints or parses the origins of one module, numbering their scopes. */
final class OriginText {
  private final List<Scope> scopes = new ArrayList<>(List.of(Scope.ROOT));
  private final Map<Scope, Integer> numbers = new HashMap<>(Map.of(Scope.ROOT, 0));
  private final List<String> declarations = new ArrayList<>();

  /** The statements that declare every scope printed so far. */
  List<String> declarations() {
    return declarations;
  }

  /** What follows a statement; empty if the origin holds only the name that is implied. */
  String print(Origin origin, String impliedName) {
    String name = origin.name().equals(impliedName) ? "" : " " + Tokens.quote(origin.name());
    String scope = origin.scope() == Scope.ROOT ? "" : " in " + number(origin.scope());
    String all = name + scope + print(origin.attributes());
    return all.isEmpty() ? "" : " @" + all;
  }

  private int number(Scope scope) {
    Integer known = numbers.get(scope);
    Scope parent = scope.parent();
    if (known != null || parent == null) {
      return known == null ? 0 : known;
    }
    String place = print(new Origin(parent, null, scope.name(), scope.attributes()), "");
    int number = numbers.size();
    numbers.put(scope, number);
    declarations.add("scope " + number + " = " + Tokens.spell(scope.module()) + place);
    return number;
  }

  private static String print(Attributes attributes) {
    StringJoiner out = new StringJoiner(", ", " (", ")").setEmptyValue("");
    for (Attribute attribute : attributes.all()) {
      out.add(Tokens.spell(attribute.name()) + " = " + print(attribute.value()));
    }
    return out.toString();
  }

  static String print(Value value) {
    return switch (value) {
      case Value.Text(String text) -> Tokens.quote(text);
      case Value.Real(double number) -> "real " + number;
      case Value.Vector(Bits bits, boolean signed) -> {
        if (signed && bits.width() == Integer.SIZE && bits.isKnown()) {
          yield value.asText();
        }
        yield (signed ? "signed " : "bits ") + (bits.width() == 0 ? "{}" : bits);
      }
    };
  }

  /** Reads what follows the keyword of a scope statement. */
  void parseScope(Tokens tokens) {
    tokens.expect(Integer.toString(scopes.size()));
    tokens.expect("=");
    String module = tokens.next();
    Origin place = parse(tokens, "");
    scopes.add(place.scope().child(place.name(), module, null, place.attributes()));
  }

  Origin parse(Tokens tokens, String impliedName) {
    if (!tokens.accept("@")) {
      return Origin.NONE.withName(impliedName);
    }
    String name = tokens.atString() ? tokens.next() : impliedName;
    int scope = tokens.accept("in") ? tokens.number() : 0;
    if (scope < 0 || scope >= scopes.size()) {
      throw tokens.error("scope " + scope + " is not declared");
    }
    List<Attribute> attributes = new ArrayList<>();
    if (tokens.accept("(")) {
      do {
        String key = tokens.next();
        Value value = tokens.accept("=") ? parseValue(tokens) : Value.of(1);
        attributes.add(new Attribute(key, value, null));
      } while (tokens.accept(","));
      tokens.expect(")");
    }
    return new Origin(scopes.get(scope), null, name, new Attributes(List.copyOf(attributes)));
  }

  static Value parseValue(Tokens tokens) {
    if (tokens.atString()) {
      return Value.of(tokens.next());
    }
    if (tokens.accept("real")) {
      return new Value.Real(Double.parseDouble(tokens.next()));
    }
    boolean signed = tokens.accept("signed");
    if (signed || tokens.accept("bits")) {
      Signal bits = SignalText.parse(tokens, Map.of());
      return new Value.Vector(bits.toBits(), signed);
    }
    return Value.of(tokens.number());
  }
}
