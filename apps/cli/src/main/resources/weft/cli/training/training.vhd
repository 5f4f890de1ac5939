-- A little of each common kind of VHDL, so that the classes that read it start fast.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.math_real.all;

package parts is
  subtype byte is std_logic_vector(7 downto 0);
  type bytes is array (natural range <>) of byte;
  type phase is (idle, busy, done);
  type status is record
    state : phase;
    count : natural range 0 to 9;
    sum : signed(11 downto 0);
  end record;
  constant at_reset : status := (state => idle, count => 0, sum => (others => '0'));
  constant codes : bytes(0 to 3) := (x"1F", "00101100", 8d"7", others => (others => '1'));
  function bits_for (count : positive) return natural;
  function parity (value : std_logic_vector) return std_logic;
end package;

package body parts is
  function bits_for (count : positive) return natural is
  begin
    return integer(ceil(log2(real(count))));
  end function;

  function parity (value : std_logic_vector) return std_logic is
    variable result : std_logic := '0';
  begin
    for i in value'range loop
      next when i > 7;
      result := result xor value(i);
    end loop;
    return result;
  end function;
end package body;

library ieee;
use ieee.std_logic_1164.all;
use ieee.std_logic_arith.all;
use ieee.std_logic_unsigned.all;
use work.parts.all;

entity store is
  generic (depth : positive := 16; name : string := "store");
  port (
    clk, write : in std_logic;
    data : in byte;
    last : out byte);
end entity;

architecture rtl of store is
  signal words : bytes(0 to depth - 1);
  signal address : std_logic_vector(bits_for(depth) - 1 downto 0) := conv_std_logic_vector(0, 4);
begin
  assert depth mod 2 = 0 report name & " has " & integer'image(depth) & " words" severity failure;

  process (clk)
  begin
    if clk'event and clk = '1' then
      if write = '1' and address /= 15 then
        words(conv_integer(address)) <= data;
        address <= address + 1;
      end if;
      last <= words(conv_integer(address));
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.parts.all;

entity training is
  generic (lanes : positive := 2; checked : boolean := true);
  port (
    clk, rst, start : in std_logic;
    a, b : in byte;
    y : out std_logic_vector(8 * lanes - 1 downto 0);
    total : out signed(11 downto 0);
    odd, ready : out std_logic);
end entity;

architecture rtl of training is
  component store is
    generic (depth : positive);
    port (clk, write : in std_logic; data : in byte; last : out byte);
  end component;

  signal now : status := at_reset;
  signal mixed, picked : byte;
  alias mode : std_logic_vector(1 downto 0) is b(1 downto 0);
  attribute syn_keep : boolean;
  attribute syn_keep of mixed : signal is true;
begin
  control : process (clk, rst)
    variable step : signed(11 downto 0);
  begin
    if rst = '1' then
      now <= at_reset;
    elsif rising_edge(clk) then
      step := resize(signed(a(3 downto 0)) * to_signed(3, 3), step'length);
      case now.state is
        when idle =>
          if start then
            now.state <= busy;
          end if;
        when busy =>
          now.sum <= now.sum + shift_right(step, 1) - 1;
          if now.count < 9 then
            now.count <= now.count + 1;
          else
            now.state <= done;
          end if;
        when others =>
          now <= at_reset;
      end case;
    end if;
  end process;

  with mode select mixed <=
    a and not b when "00",
    a(3 downto 0) & b(7 downto 4) when "01" | "10",
    std_logic_vector(unsigned(a) + unsigned(b)) when others;

  process (all)
  begin
    picked <= mixed;
    if unsigned(a) >= to_unsigned(200, 8) or b = x"00" then
      picked <= codes(to_integer(unsigned(mode)));
    end if;
  end process;

  first : store generic map (16) port map (clk, start, picked, y(7 downto 0));
  more : for i in 1 to lanes - 1 generate
    lane : entity work.store
      port map (clk => clk, write => '1', data => a, last => y(8 * i + 7 downto 8 * i));
  end generate;
  check : if checked generate
    odd <= parity(a) xor (or b);
  end generate;

  total <= now.sum;
  ready <= '1' when now.state = done else '0';
end architecture;
