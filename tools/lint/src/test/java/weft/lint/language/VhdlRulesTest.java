package weft.lint.language;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class VhdlRulesTest {
  @TempDir Path folder;

  private void check(String rules, String source) {
    MarkedSource.check(folder, "pump.vhd", rules, source);
  }

  @Test
  void processesAndTheirHardware() {
    check(
        """
        LIST: force complete_sensitivity in process_statement message "m"
        LATCH: no latch message "m"
        CASED: limit cased_identifier in clock to "^clk" message "m"
        ANY: limit identifier in clock to "^clk" message "m"
        LABEL: force identifier in process_statement message "m"
        template HIGH is asynchronous_reset set edge to High_Level end
        limit asynchronous_reset to HIGH
        if HIGH then HIGH: limit asynchronous_reset to "_h$" message "m" end if
        """,
        """
        entity pump is
          port (CLK, clear, d : in bit; p, q, r : out bit);
        end;
        architecture rtl of pump is
        begin
          count : process (CLK, d) --! LIST
          begin
            if clear = '1' then --! LIST HIGH
              p <= '0';
            elsif CLK'event and CLK = '1' then --! CASED
              p <= d;
            end if;
          end process;
          process (all) --! LABEL
          begin
            if d = '1' then
              q <= clear; --! LATCH
            end if;
          end process;
          r <= d when clear = '1'; --! LATCH
        end;
        """);
  }

  @Test
  void declarationsOfUnitsThatNothingUses() {
    check(
        """
        template BYTE is range max high_bound is 127 min low_bound is -128 end
        DEFERRED: no deferred in constant_declaration message "m"
        BYTE: limit range in integer_type_definition to BYTE message "m"
        FLAT: max dimension_count in array_type_definition is 1 message "m"
        DEFAULT: no default in port_declaration message "m"
        FILE: limit file_name in entity_declaration to "<entity>.vhd" message "m"
        PREFIX: limit identifier in subtype_declaration to "^<package>_" message "m"
        USE: limit use_clause to "1164" message "m"
        """,
        """
        use std.textio.all; --! USE
        package kit is
          constant TOP : integer := 2 ** 7;
          constant --! DEFERRED
            later : integer;
          type small is range -TOP to TOP - 1;
          type large is range 0 to TOP; --! BYTE
          type ratio is range 0.0 to 1000.0;
          type grid is array (natural range <>, natural range <>) of bit; --! FLAT
          subtype KIT_word is bit_vector(255 downto 0);
          subtype word is bit_vector(7 downto 0); --! PREFIX
        end;
        entity valve is --! FILE
          port (a : in bit := '0'); --! DEFAULT
        end;
        """);
  }

  @Test
  void statementsAndExpressions() {
    check(
        """
        template XNOR is binary_operation limit operator_symbol to "STD.STANDARD.XNOR" end
        template BIT is literal set value_type to enumerated_literal_type limit value to "^[01]$" end
        XNOR: no XNOR in binary_operation message "m"
        MAGIC: limit literal in signal_assignment_statement to BIT message "m"
        STATIC: set evaluation_time in for_loop_statement to locally_static_evaluation message "m"
        NULL: no null_statement message "m"
        IF: no if_statement message "m"
        WHEN: no conditional_signal_assignment message "m"
        ARGUMENT: no expression in attribute_name message "m"
        """,
        """
        entity pump is
          generic (n : natural := 2);
          port (a, b : in bit; v : in bit_vector(3 downto 0); p, q : out bit; w : out bit_vector(3 downto 0));
        end;
        architecture rtl of pump is
        begin
          p <= a xnor b; --! XNOR
          w <= x"A" when a = '1' else v; --! MAGIC WHEN
          process (all)
          begin
            q <= '0'; -- note:
            for i in v'range loop
              null; --! NULL
            end loop;
            for i in 0 to n loop --! STATIC
              choice : --! IF
              if i < v'length(1) then --! ARGUMENT
                q <= v(i);
              end if;
            end loop;
          end process;
        end;
        """);
  }
}
