package weft.attributes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.netlist.Attribute;
import weft.netlist.Value;

class ValuesTest {
  private static String canonical(String name, String written) {
    Attribute attribute = new Attribute(name, Value.of(written), null);
    return Catalogue.find(name).values().canonical(attribute).asText();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SYN_KEEP              | ' Yes '                    | 1
          syn_sharing           | off                        | 0
          syn_ramstyle          | no_rw_check, M10K          | block_ram,no_rw_check
          ram_style             | ''                         | auto
          syn_dspstyle          | SIMD:12                    | simd:12
          syn_encoding          | safe, binary               | sequential,safe
          syn_hier              | flatten, firm              | firm,flatten
          syn_allowed_resources | 'blockrams = 2, dsps=0'    | blockrams=2,dsps=0
          syn_maxfan            | 016                        | 16
          syn_tpd12             | a,B -> y = 2.5             | a,B -> y = 2.5
          """)
  void synonymsHaveOneForm(String name, String written, String expected) {
    assertThat(canonical(name, written)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          syn_keep                | ''
          syn_keep                | 2
          syn_maxfan              | 0
          syn_maxfan              | 99999999999
          syn_bram_cascade_height | 9
          syn_dspstyle            | simd:
          syn_encoding            | gray, onehot
          syn_resources           | luts=many
          syn_tco1                | clk=3
          syn_edif_bit_format     | %u
          syn_probe               | two words
          """)
  void othersAreRefused(String name, String written) {
    assertThatThrownBy(() -> canonical(name, written)).isInstanceOf(BadValue.class);
  }
}
