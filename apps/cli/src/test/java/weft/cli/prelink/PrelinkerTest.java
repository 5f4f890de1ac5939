package weft.cli.prelink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class PrelinkerTest {
  /** Lists what its switches, {@code equals} and {@code hashCode} give for many values. */
  public record Sample(boolean flag, char letter, long count, double ratio, String text)
      implements Supplier<List<Object>> {
    public Sample() {
      this(false, 'a', 0, 0, null);
    }

    @Override
    public List<Object> get() {
      List<Object> values =
          Arrays.asList(
              null,
              "",
              "text",
              7,
              -7,
              2.5,
              new Sample(),
              new Sample(),
              new Sample(true, 'a', 0, 0, null),
              new Sample(false, 'b', 0, 0, null),
              new Sample(false, 'a', 1L << 40, 0, null),
              new Sample(false, 'a', 0, -0.0, null),
              new Sample(false, 'a', 0, Double.NaN, "ab"),
              new Sample(false, 'a', 0, Double.NaN, "abc".substring(0, 2)),
              List.of());
      List<Object> results = new ArrayList<>();
      for (Object value : values) {
        results.add(describe(value));
        for (int i = 0; value instanceof Sample && i < values.size(); i++) {
          results.add(List.of(value.equals(values.get(i)), value.hashCode()));
        }
      }
      return results;
    }

    private static String describe(Object value) {
      return switch (value) {
        case null -> "null";
        case String word when word.isEmpty() -> "empty";
        case Integer number when number < 0 -> "negative";
        case Number _ -> "number";
        case Sample(boolean set, _, _, _, _) when set -> "flagged";
        case String _, Sample _ -> "text or sample";
        default -> "other";
      };
    }
  }

  private static final class Isolated extends ClassLoader {
    Class<?> define(byte[] bytes) {
      return defineClass(null, bytes, 0, bytes.length);
    }
  }

  @Test
  void aPrelinkedClassBehavesAsTheOriginal() throws Exception {
    Object changed = new Isolated().define(prelinkedSample()).getConstructor().newInstance();
    assertThat(((Supplier<?>) changed).get()).isEqualTo(new Sample().get());
  }

  @Test
  void onlyToStringIsStillLinkedAtRunTime() throws IOException {
    List<String> sites =
        ClassFile.of().parse(prelinkedSample()).methods().stream()
            .flatMap(method -> method.code().orElseThrow().elementStream())
            .filter(InvokeDynamicInstruction.class::isInstance)
            .map(site -> ((InvokeDynamicInstruction) site).name().stringValue())
            .toList();
    assertThat(sites).containsExactly("toString");
  }

  private static byte[] prelinkedSample() throws IOException {
    try (InputStream in = Sample.class.getResourceAsStream("PrelinkerTest$Sample.class")) {
      return Prelinker.prelink(in.readAllBytes());
    }
  }
}
