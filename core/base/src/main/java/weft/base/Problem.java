package weft.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One kind of message. Each stage lists its own in an enum that implements this. */
public interface Problem {
  /**
   * The fixed part of a message.
   *
   * @param id capital letters then digits; never reused, as scripts match on it
   * @param template a {@link String#format} pattern
   */
  record Kind(String id, Severity severity, String template) {}

  Kind kind();

  /** This problem at a place, with the template's arguments filled in. */
  default Diagnostic at(@Nullable Span span, Object... arguments) {
    Kind kind = kind();
    String text = String.format(Locale.ROOT, kind.template(), arguments);
    List<String> filled = new ArrayList<>(arguments.length);
    for (Object argument : arguments) {
      filled.add(String.valueOf(argument));
    }
    return new Diagnostic(
        kind.severity(), kind.id(), span, text, List.of(), null, List.copyOf(filled));
  }
}
