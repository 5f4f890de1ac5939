package weft.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import weft.netlist.ConstantCells;
import weft.netlist.text.NetlistText;

class EdifWriterTest {
  private static final String NETLIST =
      """
      module top {
        input %a:2 [1:2] @ (LOC = "A1")
        input %A:1
        %p:1 = instance black_box box #(TEXT = "50% (\\"x\\")", N = -3, INIT = bits 1010)
          (input i = {%a 1}, output o:1) @ "u"
        %q:1 = instance black_box box (input i = {%A %p 0}, output o:1) @ "U"
        name "_n.1" = %p @ (syn_keep = 1)
        output y = {%q %A z}
      }
      """;

  private String text;

  @BeforeEach
  void write() throws IOException {
    StringWriter out = new StringWriter();
    EdifWriter.write(NetlistNames.of(NetlistText.parse(NETLIST)), ConstantCells.USUAL, out);
    text = out.toString().replaceAll("\\s+", " ");
  }

  @Test
  void netsJoinMembersCountedFromTheLeft() {
    assertThat(forms("net"))
        .containsExactly(
            "(net (rename a_2_ \"a[2]\") (joined (portRef (member a 1))"
                + " (portRef (member i 1) (instanceRef u))))",
            "(net (rename a_1_ \"a[1]\") (joined (portRef (member a 0))"
                + " (portRef (member i 0) (instanceRef u))))",
            "(net A (joined (portRef A_1) (portRef (member y 1))"
                + " (portRef (member i 0) (instanceRef U_1))))",
            "(net (rename n_n_1 \"_n.1\") (joined (portRef o (instanceRef u))"
                + " (portRef (member i 1) (instanceRef U_1))) (property syn_keep (integer 1)))",
            "(net (rename y_2_ \"y[2]\") (joined (portRef (member y 0))"
                + " (portRef o (instanceRef U_1))))",
            "(net GND_net (joined (portRef (member i 2) (instanceRef U_1))"
                + " (portRef Y (instanceRef GND))))",
            "(net VCC_net (joined (portRef (member i 2) (instanceRef u))"
                + " (portRef Y (instanceRef VCC))))");
  }

  @Test
  void identifiersDifferInMoreThanCase() {
    assertThat(forms("instance"))
        .map(form -> form.replace("(rename ", "").split(" ", -1)[1].toLowerCase(Locale.ROOT))
        .containsExactly("u", "u_1", "gnd", "vcc");
    assertThat(text).contains("(port (rename A_1 \"A\") (direction INPUT))");
  }

  @Test
  void parametersAndAttributesAreProperties() {
    assertThat(forms("property"))
        .contains(
            "(property LOC (string \"A1\"))",
            "(property INIT (string \"4'ha\"))",
            "(property N (integer -3))",
            "(property TEXT (string \"50%37% (%34%x%34%)\"))");
  }

  @Test
  void theFileIsOneBalancedForm() {
    assertThat(forms("edif")).containsExactly(text.strip());
  }

  /** Every parenthesised form that starts with a keyword. */
  private List<String> forms(String keyword) {
    List<String> forms = new ArrayList<>();
    List<Integer> open = new ArrayList<>();
    for (MatchResult token : Pattern.compile("\"[^\"]*\"|[()]").matcher(text).results().toList()) {
      if (token.group().equals("(")) {
        open.add(token.start());
      } else if (token.group().equals(")")) {
        forms.add(text.substring(open.removeLast(), token.end()));
      }
    }
    return forms.stream().filter(form -> form.startsWith("(" + keyword + " ")).toList();
  }
}
