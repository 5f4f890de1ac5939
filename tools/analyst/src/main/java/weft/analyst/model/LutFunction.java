package weft.analyst.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import weft.device.Parameters;
import weft.logic.truth.Isop;
import weft.netlist.Instance;
import weft.netlist.Net;

/**
 * The function of a look-up table.
 *
 * @param inputs the pins that are not tied to a constant; the first is bit 0 of a row's number
 * @param truth the output in each row, repeated up to 64 rows
 */
public record LutFunction(String output, List<String> inputs, long truth) {
  private static final Pattern TYPE = Pattern.compile("(SB_)?LUT([1-6])");

  /** One input of a product, by its position. */
  record Literal(int input, boolean inverted) {}

  /** Null for any other primitive. Families name the inputs I0, I1 and so on, or A, B and so on. */
  public static @Nullable LutFunction of(Instance instance) {
    Matcher type = TYPE.matcher(instance.type());
    if (instance.width() != 1 || !type.matches()) {
      return null;
    }
    List<String> inputs = new ArrayList<>();
    IntArrayList places = new IntArrayList();
    int tiedHigh = 0;
    for (int place = 0; place < Integer.parseInt(type.group(2)); place++) {
      Instance.Pin pin = instance.pin("I" + place);
      pin = pin == null ? instance.pin(Character.toString('A' + place)) : pin;
      if (pin != null && !pin.input().isConstant()) {
        inputs.add(pin.name());
        places.add(place);
      } else if (pin != null && pin.input().contains(Net.ONE)) {
        tiedHigh |= 1 << place;
      }
    }
    return new LutFunction(
        instance.drivingPin(0).pin().name(), inputs, rows(table(instance), places, tiedHigh));
  }

  private static long rows(long table, IntList places, int tiedHigh) {
    long truth = 0;
    for (int row = 0; row < Long.SIZE; row++) {
      int address = tiedHigh;
      for (int input = 0; input < places.size(); input++) {
        address |= (row >> input & 1) << places.getInt(input);
      }
      truth |= (table >>> address & 1) << row;
    }
    return truth;
  }

  private static long table(Instance instance) {
    String name = instance.parameters().containsKey("LUT_INIT") ? "LUT_INIT" : "INIT";
    String text = Parameters.keyword(instance, name, "");
    if (text.matches("0x\\p{XDigit}{1,16}|0b[01]{1,64}")) {
      return Long.parseUnsignedLong(text.substring(2), text.startsWith("0x") ? 16 : 2);
    }
    return Parameters.number(instance, name, 0);
  }

  public boolean valueAt(int row) {
    return (truth >>> row & 1) != 0;
  }

  /** Whether the function is the parity of several inputs, or its complement. */
  boolean isParity() {
    int mask = (1 << inputs.size()) - 1;
    return inputs.size() > 1
        && IntStream.rangeClosed(0, mask)
            .allMatch(row -> valueAt(row) == (valueAt(0) ^ Integer.bitCount(row) % 2 == 1));
  }

  /** The products of an irredundant sum. */
  List<List<Literal>> products() {
    List<List<Literal>> products = new ArrayList<>();
    for (int cube : Isop.cover(truth)) {
      products.add(
          IntStream.range(0, 2 * inputs.size())
              .filter(literal -> (cube >> literal & 1) != 0)
              .mapToObj(literal -> new Literal(literal / 2, literal % 2 == 1))
              .toList());
    }
    return products;
  }

  /** Such as {@code O = (I0 & !I1) | I2}. */
  public String equation() {
    if (isParity()) {
      String parity = String.join(" ^ ", inputs);
      return output + " = " + (valueAt(0) ? "!(" + parity + ")" : parity);
    }
    StringJoiner sum = new StringJoiner(" | ").setEmptyValue("0");
    List<List<Literal>> products = products();
    for (List<Literal> product : products) {
      StringJoiner factors = new StringJoiner(" & ").setEmptyValue("1");
      product.forEach(
          literal -> factors.add((literal.inverted() ? "!" : "") + inputs.get(literal.input())));
      sum.add(product.size() > 1 && products.size() > 1 ? "(" + factors + ")" : factors.toString());
    }
    return output + " = " + sum;
  }
}
