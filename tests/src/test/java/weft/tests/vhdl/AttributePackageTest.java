package weft.tests.vhdl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import weft.attributes.Catalogue;

class AttributePackageTest {
  @Test
  void declaresEverySynplifyAttributeOfTheCatalogue() {
    List<String> declared =
        Pattern.compile("attribute (\\w+) :")
            .matcher(Resources.text("/weft/vhdl/library/synplify/attributes.vhd"))
            .results()
            .map(found -> found.group(1))
            .toList();
    List<String> known =
        Catalogue.names().stream().filter(name -> name.matches("(syn|xc)_.*")).toList();
    assertThat(declared).doesNotHaveDuplicates().containsAll(known);
  }
}
