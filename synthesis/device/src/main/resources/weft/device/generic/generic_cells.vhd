-- VHDL models of the cells of the families lut4 and lut6, which go into a VHDL netlist.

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

entity LUT1 is
  generic (INIT : bit_vector(1 downto 0) := (others => '0'));
  port (O : out std_logic; I0 : in std_logic := '0');
end entity;

architecture model of LUT1 is
begin
  O <= work.weft_tables.look_up(INIT, (0 => I0));
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity LUT2 is
  generic (INIT : bit_vector(3 downto 0) := (others => '0'));
  port (O : out std_logic; I0, I1 : in std_logic := '0');
end entity;

architecture model of LUT2 is
begin
  O <= work.weft_tables.look_up(INIT, I1 & I0);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity LUT3 is
  generic (INIT : bit_vector(7 downto 0) := (others => '0'));
  port (O : out std_logic; I0, I1, I2 : in std_logic := '0');
end entity;

architecture model of LUT3 is
begin
  O <= work.weft_tables.look_up(INIT, I2 & I1 & I0);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity LUT4 is
  generic (INIT : bit_vector(15 downto 0) := (others => '0'));
  port (O : out std_logic; I0, I1, I2, I3 : in std_logic := '0');
end entity;

architecture model of LUT4 is
begin
  O <= work.weft_tables.look_up(INIT, I3 & I2 & I1 & I0);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity LUT5 is
  generic (INIT : bit_vector(31 downto 0) := (others => '0'));
  port (O : out std_logic; I0, I1, I2, I3, I4 : in std_logic := '0');
end entity;

architecture model of LUT5 is
begin
  O <= work.weft_tables.look_up(INIT, I4 & I3 & I2 & I1 & I0);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity LUT6 is
  generic (INIT : bit_vector(63 downto 0) := (others => '0'));
  port (O : out std_logic; I0, I1, I2, I3, I4, I5 : in std_logic := '0');
end entity;

architecture model of LUT6 is
begin
  O <= work.weft_tables.look_up(INIT, I5 & I4 & I3 & I2 & I1 & I0);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity WEFT_DFF is
  generic (INIT, RESET_VALUE, FALLING_EDGE : bit := '0');
  port (
    Q : out std_logic := to_stdulogic(INIT);
    C, D, R : in std_logic := '0';
    E : in std_logic := '1');
end entity;

architecture model of WEFT_DFF is
begin
  process (C, R)
  begin
    if (FALLING_EDGE = '0' and rising_edge(C))
      or (FALLING_EDGE = '1' and ieee.std_logic_1164.falling_edge(C)) then
      if to_x01(R) = '1' then
        Q <= to_stdulogic(RESET_VALUE);
      elsif to_x01(E) = '1' then
        Q <= to_x01(D);
      end if;
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity WEFT_DFF_ASYNC is
  generic (INIT, RESET_VALUE, FALLING_EDGE : bit := '0');
  port (
    Q : out std_logic := to_stdulogic(INIT);
    C, D, R : in std_logic := '0';
    E : in std_logic := '1');
end entity;

architecture model of WEFT_DFF_ASYNC is
begin
  process (C, R)
  begin
    if to_x01(R) = '1' then
      Q <= to_stdulogic(RESET_VALUE);
    elsif (FALLING_EDGE = '0' and rising_edge(C))
      or (FALLING_EDGE = '1' and ieee.std_logic_1164.falling_edge(C)) then
      if to_x01(E) = '1' then
        Q <= to_x01(D);
      end if;
    end if;
  end process;
end architecture;
