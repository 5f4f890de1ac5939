package weft.vhdl.builtin;

import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import weft.netlist.Net;
import weft.netlist.Signal;
import weft.vhdl.value.Bounds;
import weft.vhdl.value.Call;
import weft.vhdl.value.Datum;
import weft.vhdl.value.Datum.Bit;
import weft.vhdl.value.Datum.Vector;
import weft.vhdl.value.Datum.Whole;
import weft.vhdl.value.Holder;
import weft.vhdl.value.Operation;
import weft.vhdl.value.TextFile;

/** std.textio, and the reading and writing that the other packages add for their types. */
final class TextOperations {
  private final Overload overload;
  private final Alphabet alphabet;
  private final int digitBits;

  private TextOperations(Overload overload, Alphabet alphabet) {
    this.overload = overload;
    this.alphabet = alphabet;
    this.digitBits =
        switch (overload.name()) {
          case "oread", "owrite", "to_ostring" -> 3;
          case "hread", "hwrite", "to_hstring" -> 4;
          default -> 1;
        };
  }

  static @Nullable Operation find(Overload overload, Alphabet alphabet) {
    TextOperations text = new TextOperations(overload, alphabet);
    return switch (overload.name()) {
      case "readline" -> procedure(TextOperations::readLine);
      case "writeline", "tee" -> procedure(call -> call.assign(1, line("")));
      case "read", "oread", "hread" -> procedure(text::read);
      case "sread" -> procedure(TextOperations::readWord);
      case "write", "owrite", "hwrite" -> procedure(text::write);
      case "justify" -> call -> Datum.Array.of(justify(call, 0, string(call, 0).text()));
      case "to_ostring", "to_hstring" -> call -> Datum.Array.of(text.image(call, 0));
      default -> null;
    };
  }

  private static Operation procedure(Consumer<Call> body) {
    return call -> {
      body.accept(call);
      return null;
    };
  }

  private static Datum line(String text) {
    return Datum.Pointer.to(Datum.Array.of(text));
  }

  private static Datum.Array string(Call call, int index) {
    return (Datum.Array) call.argument(index);
  }

  /** The text of the line that is the first argument; a null line has none. */
  private static Datum.Array lineText(Call call) {
    Holder target = ((Datum.Pointer) call.argument(0)).target();
    return target == null ? Datum.Array.of("") : (Datum.Array) target.get();
  }

  private static void readLine(Call call) {
    TextFile file = ((Datum.Handle) call.argument(0)).file();
    if (file.isAtEnd()) {
      throw call.abandon(file.isOpen() ? BuiltinProblem.END_OF_FILE : BuiltinProblem.NOT_OPEN);
    }
    call.assign(1, line(file.readLine()));
  }

  private void read(Call call) {
    Datum.Array before = lineText(call);
    LineScanner scanner = new LineScanner(before.elements());
    Datum value = scan(call, scanner);
    boolean tellsSuccess = overload.count() == 3;
    if (value != null) {
      call.assign(1, value);
    } else if (call.argument(1) instanceof Vector vector) {
      Signal blank = Signal.filled(vector.length(), alphabet.defaultCode());
      call.assign(1, new Vector(vector.bounds(), blank));
    }
    if (value != null || alphabet == Alphabet.NINE_VALUED) {
      call.assign(0, Datum.Pointer.to(scanner.rest()));
    }
    if (tellsSuccess) {
      call.assign(2, Datum.of(value != null));
    } else if (value == null) {
      reportUnreadable(call, before.text());
    }
  }

  /** A simulator goes on after a failed read of nine-valued logic, and stops after any other. */
  private void reportUnreadable(Call call, String text) {
    if (alphabet == Alphabet.TWO_VALUED) {
      throw call.abandon(BuiltinProblem.UNREADABLE, overload.name(), text);
    }
    call.report(BuiltinProblem.UNREADABLE_LOGIC, overload.name(), text);
  }

  private @Nullable Datum scan(Call call, LineScanner scanner) {
    return switch (overload.type(1)) {
      case BIT -> {
        Signal codes = scanner.vector(1, 1, alphabet);
        yield codes == null ? null : new Bit(codes.only());
      }
      case VECTOR, UNSIGNED, SIGNED -> scanVector(scanner, call.vector(1).bounds());
      case BOOLEAN -> scanner.truth();
      case CHARACTER -> {
        String text = scanner.text(1);
        yield text == null ? null : new Whole(text.charAt(0));
      }
      case INTEGER -> scanner.integer();
      case REAL -> scanner.real();
      case STRING -> {
        String text = scanner.text(string(call, 1).length());
        yield text == null ? null : Datum.Array.of(text).withBounds(string(call, 1).bounds());
      }
      case TIME -> scanner.time();
      case OTHER -> throw new IllegalArgumentException("textio reads no such type");
    };
  }

  /** The first digit may hold more bits than the vector has room for, if they add nothing. */
  private @Nullable Datum scanVector(LineScanner scanner, Bounds bounds) {
    Signal digits = scanner.vector(bounds.length(), digitBits, alphabet);
    if (digits == null) {
      return null;
    }
    Signal kept = digits.slice(0, bounds.length());
    boolean loses =
        overload.type(1) == TypeClass.SIGNED
            ? !kept.resized(digits.width(), true).equals(digits)
            : digits.from(kept.width()).contains(Net.ONE);
    return loses ? null : new Vector(bounds, kept);
  }

  private static void readWord(Call call) {
    LineScanner scanner = new LineScanner(lineText(call).elements());
    Datum.Array target = string(call, 1);
    String word = scanner.word(target.length());
    String padded = word + "\0".repeat(target.length() - word.length());
    call.assign(0, Datum.Pointer.to(scanner.rest()));
    call.assign(1, Datum.Array.of(padded).withBounds(target.bounds()));
    call.assign(2, new Whole(word.length()));
  }

  private void write(Call call) {
    call.assign(0, line(lineText(call).text() + justify(call, 1, image(call, 1))));
  }

  /** The side and the width of the field are the two arguments after the value. */
  private static String justify(Call call, int valueIndex, String text) {
    String padding = " ".repeat(Math.max(0, call.size(valueIndex + 2) - text.length()));
    boolean toRight = call.whole(valueIndex + 1) == 0;
    return toRight ? padding + text : text + padding;
  }

  /** What is not static shows as {@code ?}: such text can only be meant for a simulator. */
  private String image(Call call, int index) {
    Datum value = call.argument(index);
    TypeClass type = overload.type(index);
    if (!value.isStatic() && !(value instanceof Datum.Indexed)) {
      return "?";
    }
    return switch (type) {
      case BIT, VECTOR, UNSIGNED, SIGNED ->
          Alphabet.encode(overload.operand(call, index), digitBits);
      case BOOLEAN -> value.equals(Datum.of(true)) ? "TRUE" : "FALSE";
      case CHARACTER -> String.valueOf((char) call.whole(index));
      case INTEGER -> Long.toString(call.whole(index));
      case REAL -> {
        int digits = call.size(index + 3);
        yield String.format(
            Locale.ROOT, digits == 0 ? "%e" : "%." + digits + "f", call.real(index));
      }
      case STRING -> string(call, index).text();
      case TIME -> TimeUnit.image(call.whole(index), call.whole(index + 3));
      case OTHER -> throw new IllegalArgumentException("textio writes no such type");
    };
  }
}
