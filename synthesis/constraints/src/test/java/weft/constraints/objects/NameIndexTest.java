package weft.constraints.objects;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weft.base.SourceFile;
import weft.netlist.Attributes;
import weft.netlist.Builder;
import weft.netlist.Design;
import weft.netlist.Netlist;
import weft.netlist.Origin;
import weft.netlist.Range;

final class NameIndexTest {
  @ParameterizedTest
  @CsvSource({
    "top.vhd, DATA_IN[2:1], 2",
    "top.VHDL, TOP|p:data*, 4",
    "top.v, DATA_IN, 0",
    "ports.vh, DATA_IN, 0",
    "top.v, Data_In, 4"
  })
  void onlyVhdlNamesIgnoreCase(String file, String name, int bits) {
    Origin origin = Origin.named(SourceFile.of(file, "text").lineSpan(1), "top", Attributes.NONE);
    Builder builder = new Builder(origin);
    builder.inputPort(origin.withName("Data_In"), Range.ofWidth(4));
    Netlist netlist = builder.build();
    ModuleHeaders headers = new ModuleHeaders(new Design(netlist, Map.of()));
    NameIndex index = new NameIndex(new Catalogue(netlist, headers, Integer::toString));
    assertThat(index.find(Kind.PORT, Reference.of(name, Search.PLAIN), Search.PLAIN)).hasSize(bits);
  }
}
