-- VHDL models of the iCE40 logic cell and pads, which go into a VHDL netlist. The Verilog models
-- beside them say what each primitive does.

library ieee;
use ieee.std_logic_1164.all;

package weft_tables is
  function look_up (table : bit_vector; address : std_logic_vector) return std_logic;
end package;

package body weft_tables is
  -- A tree of choices, so that an unknown input that does not matter gives no X.
  function look_up (table : bit_vector; address : std_logic_vector) return std_logic is
    variable rows : std_logic_vector(table'length - 1 downto 0) := to_stdlogicvector(table);
    variable half : natural := table'length;
  begin
    for level in address'range loop
      half := half / 2;
      for row in 0 to half - 1 loop
        if to_x01(address(level)) = '1' then
          rows(row) := rows(half + row);
        elsif to_x01(address(level)) = 'X' and rows(row) /= rows(half + row) then
          rows(row) := 'X';
        end if;
      end loop;
    end loop;
    return rows(0);
  end function;
end package body;

library ieee;
use ieee.std_logic_1164.all;

entity SB_LUT4 is
  generic (LUT_INIT : bit_vector(15 downto 0) := (others => '0'));
  port (O : out std_logic; I0, I1, I2, I3 : in std_logic := '0');
end entity;

architecture model of SB_LUT4 is
begin
  O <= work.weft_tables.look_up(LUT_INIT, I3 & I2 & I1 & I0);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_CARRY is
  port (CO : out std_logic; I0, I1, CI : in std_logic := '0');
end entity;

architecture model of SB_CARRY is
begin
  CO <= (I0 and I1) or (I0 and CI) or (I1 and CI);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity weft_flip_flop is
  generic (FALLING, AT_ONCE : boolean; FORCED : std_logic);
  port (Q : out std_logic := '0'; C, D, E, F : in std_logic);
end entity;

architecture model of weft_flip_flop is
  signal data, enable, forcing : std_logic;
begin
  -- These take one delta cycle, as the clock does in its global buffer.
  data <= to_x01(D);
  enable <= to_x01(E);
  forcing <= to_x01(F);

  process (C, forcing)
  begin
    if AT_ONCE and forcing = '1' then
      Q <= FORCED;
    elsif (FALLING and falling_edge(C)) or (not FALLING and rising_edge(C)) then
      if enable = '1' and forcing = '1' then
        Q <= FORCED;
      elsif enable = '1' then
        Q <= data;
      end if;
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFF is
  port (Q : out std_logic; C, D : in std_logic := '0');
end entity;

architecture model of SB_DFF is
begin
  cell : entity work.weft_flip_flop generic map (false, false, '0') port map (Q, C, D, '1', '0');
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFSR is
  port (Q : out std_logic; C, D, R : in std_logic := '0');
end entity;

architecture model of SB_DFFSR is
begin
  cell : entity work.weft_flip_flop generic map (false, false, '0') port map (Q, C, D, '1', R);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFR is
  port (Q : out std_logic; C, D, R : in std_logic := '0');
end entity;

architecture model of SB_DFFR is
begin
  cell : entity work.weft_flip_flop generic map (false, true, '0') port map (Q, C, D, '1', R);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFSS is
  port (Q : out std_logic; C, D, S : in std_logic := '0');
end entity;

architecture model of SB_DFFSS is
begin
  cell : entity work.weft_flip_flop generic map (false, false, '1') port map (Q, C, D, '1', S);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFS is
  port (Q : out std_logic; C, D, S : in std_logic := '0');
end entity;

architecture model of SB_DFFS is
begin
  cell : entity work.weft_flip_flop generic map (false, true, '1') port map (Q, C, D, '1', S);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFE is
  port (Q : out std_logic; C, D : in std_logic := '0'; E : in std_logic := '1');
end entity;

architecture model of SB_DFFE is
begin
  cell : entity work.weft_flip_flop generic map (false, false, '0') port map (Q, C, D, E, '0');
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFESR is
  port (Q : out std_logic; C, D, R : in std_logic := '0'; E : in std_logic := '1');
end entity;

architecture model of SB_DFFESR is
begin
  cell : entity work.weft_flip_flop generic map (false, false, '0') port map (Q, C, D, E, R);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFER is
  port (Q : out std_logic; C, D, R : in std_logic := '0'; E : in std_logic := '1');
end entity;

architecture model of SB_DFFER is
begin
  cell : entity work.weft_flip_flop generic map (false, true, '0') port map (Q, C, D, E, R);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFESS is
  port (Q : out std_logic; C, D, S : in std_logic := '0'; E : in std_logic := '1');
end entity;

architecture model of SB_DFFESS is
begin
  cell : entity work.weft_flip_flop generic map (false, false, '1') port map (Q, C, D, E, S);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFES is
  port (Q : out std_logic; C, D, S : in std_logic := '0'; E : in std_logic := '1');
end entity;

architecture model of SB_DFFES is
begin
  cell : entity work.weft_flip_flop generic map (false, true, '1') port map (Q, C, D, E, S);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFN is
  port (Q : out std_logic; C, D : in std_logic := '0');
end entity;

architecture model of SB_DFFN is
begin
  cell : entity work.weft_flip_flop generic map (true, false, '0') port map (Q, C, D, '1', '0');
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFNSR is
  port (Q : out std_logic; C, D, R : in std_logic := '0');
end entity;

architecture model of SB_DFFNSR is
begin
  cell : entity work.weft_flip_flop generic map (true, false, '0') port map (Q, C, D, '1', R);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFNR is
  port (Q : out std_logic; C, D, R : in std_logic := '0');
end entity;

architecture model of SB_DFFNR is
begin
  cell : entity work.weft_flip_flop generic map (true, true, '0') port map (Q, C, D, '1', R);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFNSS is
  port (Q : out std_logic; C, D, S : in std_logic := '0');
end entity;

architecture model of SB_DFFNSS is
begin
  cell : entity work.weft_flip_flop generic map (true, false, '1') port map (Q, C, D, '1', S);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFNS is
  port (Q : out std_logic; C, D, S : in std_logic := '0');
end entity;

architecture model of SB_DFFNS is
begin
  cell : entity work.weft_flip_flop generic map (true, true, '1') port map (Q, C, D, '1', S);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFNE is
  port (Q : out std_logic; C, D : in std_logic := '0'; E : in std_logic := '1');
end entity;

architecture model of SB_DFFNE is
begin
  cell : entity work.weft_flip_flop generic map (true, false, '0') port map (Q, C, D, E, '0');
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFNESR is
  port (Q : out std_logic; C, D, R : in std_logic := '0'; E : in std_logic := '1');
end entity;

architecture model of SB_DFFNESR is
begin
  cell : entity work.weft_flip_flop generic map (true, false, '0') port map (Q, C, D, E, R);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFNER is
  port (Q : out std_logic; C, D, R : in std_logic := '0'; E : in std_logic := '1');
end entity;

architecture model of SB_DFFNER is
begin
  cell : entity work.weft_flip_flop generic map (true, true, '0') port map (Q, C, D, E, R);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFNESS is
  port (Q : out std_logic; C, D, S : in std_logic := '0'; E : in std_logic := '1');
end entity;

architecture model of SB_DFFNESS is
begin
  cell : entity work.weft_flip_flop generic map (true, false, '1') port map (Q, C, D, E, S);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_DFFNES is
  port (Q : out std_logic; C, D, S : in std_logic := '0'; E : in std_logic := '1');
end entity;

architecture model of SB_DFFNES is
begin
  cell : entity work.weft_flip_flop generic map (true, true, '1') port map (Q, C, D, E, S);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_IO is
  generic (
    PIN_TYPE : bit_vector(5 downto 0) := "000000";
    PULLUP, NEG_TRIGGER : bit := '0';
    IO_STANDARD : string := "SB_LVCMOS");
  port (
    PACKAGE_PIN : inout std_logic := 'Z';
    CLOCK_ENABLE : in std_logic := '1';
    LATCH_INPUT_VALUE, INPUT_CLK, OUTPUT_CLK : in std_logic := '0';
    OUTPUT_ENABLE, D_OUT_0, D_OUT_1 : in std_logic := '0';
    D_IN_0, D_IN_1 : out std_logic);
end entity;

architecture model of SB_IO is
  function is_edge (signal clock : std_logic; rising : bit) return boolean is
  begin
    return (rising = '1' and rising_edge(clock)) or (rising = '0' and falling_edge(clock));
  end function;

  signal pin, data, wanted, enable : std_logic;
  signal in_first, in_enabled, out_first, out_second, out_enabled, drive_registered : std_logic;
  signal value, drive : std_logic;
begin
  -- These take as many delta cycles as the clock does in its pad and its global buffer.
  pin <= to_x01(PACKAGE_PIN'delayed);
  data <= to_x01(D_OUT_0);
  wanted <= to_x01(OUTPUT_ENABLE);
  enable <= to_x01(CLOCK_ENABLE);

  process (INPUT_CLK)
  begin
    if is_edge(INPUT_CLK, not NEG_TRIGGER) then
      in_enabled <= enable;
      if enable = '1' then
        in_first <= pin;
      end if;
    elsif is_edge(INPUT_CLK, NEG_TRIGGER) and in_enabled = '1' then
      D_IN_1 <= pin;
    end if;
  end process;

  process (PACKAGE_PIN, in_first, LATCH_INPUT_VALUE)
  begin
    if PIN_TYPE(1) = '1' and to_x01(LATCH_INPUT_VALUE) = '1' then
      null;
    elsif PIN_TYPE(0) = '1' then
      D_IN_0 <= to_x01(PACKAGE_PIN);
    else
      D_IN_0 <= in_first;
    end if;
  end process;

  process (OUTPUT_CLK)
  begin
    if is_edge(OUTPUT_CLK, not NEG_TRIGGER) then
      out_enabled <= enable;
      if enable = '1' then
        out_first <= data;
        drive_registered <= wanted;
      end if;
    elsif is_edge(OUTPUT_CLK, NEG_TRIGGER) and out_enabled = '1' then
      out_second <= to_x01(D_OUT_1);
    end if;
  end process;

  value <= data when PIN_TYPE(3 downto 2) = "10" else
           not out_first when PIN_TYPE(3 downto 2) = "11" else
           out_first when PIN_TYPE(2) = '1' or to_bit(OUTPUT_CLK) /= NEG_TRIGGER else
           out_second;
  drive <= to_stdulogic(PIN_TYPE(4)) when PIN_TYPE(5) = '0' else
           drive_registered when PIN_TYPE(4) = '1' else
           wanted;
  PACKAGE_PIN <= 'Z' when PIN_TYPE(5 downto 4) = "00" or drive = '0' else
                 value when drive = '1' else
                 'X';
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_GB is
  port (USER_SIGNAL_TO_GLOBAL_BUFFER : in std_logic; GLOBAL_BUFFER_OUTPUT : out std_logic);
end entity;

architecture model of SB_GB is
begin
  GLOBAL_BUFFER_OUTPUT <= USER_SIGNAL_TO_GLOBAL_BUFFER;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_GB_IO is
  generic (
    PIN_TYPE : bit_vector(5 downto 0) := "000000";
    PULLUP, NEG_TRIGGER : bit := '0';
    IO_STANDARD : string := "SB_LVCMOS");
  port (
    PACKAGE_PIN : inout std_logic := 'Z';
    CLOCK_ENABLE : in std_logic := '1';
    LATCH_INPUT_VALUE, INPUT_CLK, OUTPUT_CLK : in std_logic := '0';
    OUTPUT_ENABLE, D_OUT_0, D_OUT_1 : in std_logic := '0';
    D_IN_0, D_IN_1 : out std_logic;
    GLOBAL_BUFFER_OUTPUT : out std_logic);
end entity;

architecture model of SB_GB_IO is
begin
  GLOBAL_BUFFER_OUTPUT <= to_x01(PACKAGE_PIN'delayed);
  pad : entity work.SB_IO
    generic map (PIN_TYPE, PULLUP, NEG_TRIGGER, IO_STANDARD)
    port map (
      PACKAGE_PIN, CLOCK_ENABLE, LATCH_INPUT_VALUE, INPUT_CLK, OUTPUT_CLK, OUTPUT_ENABLE, D_OUT_0,
      D_OUT_1, D_IN_0, D_IN_1);
end architecture;
