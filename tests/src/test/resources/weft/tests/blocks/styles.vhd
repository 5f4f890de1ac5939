-- Multiply-adds, delay lines and pad attributes in VHDL.

--: xc7 | dsp=1 ff=0 lut=0 carry=0
--: nexus | dsp=1 ff=1 lut=0 carry=0
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
entity restart_from_zero is
  port (clk, en, first : in std_logic; a, b : in std_logic_vector(15 downto 0);
        y : out std_logic_vector(39 downto 0));
end;
architecture rtl of restart_from_zero is
  attribute syn_multstyle : string;
  attribute syn_multstyle of rtl : architecture is "block_mult";
  signal a1, b1 : signed(15 downto 0) := (others => '0');
  signal product : signed(31 downto 0) := (others => '0');
  signal total, kept : signed(39 downto 0) := (others => '0');
  signal first1 : std_logic := '0';
begin
  kept <= (others => '0') when first1 = '1' else total;
  process (clk) begin
    if rising_edge(clk) then
      if en = '1' then
        a1 <= signed(a);
        b1 <= signed(b);
        first1 <= first;
        product <= a1 * b1;
        total <= kept + product;
      end if;
    end if;
  end process;
  y <= std_logic_vector(total);
end;

--: xc7 | dsp=1 ff=0 lut<=1 carry=0
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
entity pre_add_or_subtract is
  port (clk, rst, minus : in std_logic; a, b, c : in std_logic_vector(15 downto 0);
        d : in std_logic_vector(31 downto 0); y : out std_logic_vector(33 downto 0));
end;
architecture rtl of pre_add_or_subtract is
  signal sum : signed(16 downto 0) := (others => '0');
  signal product : signed(32 downto 0) := (others => '0');
  signal result : signed(33 downto 0) := (others => '0');
begin
  process (clk) begin
    if rising_edge(clk) then
      if minus = '1' then
        sum <= resize(signed(a), 17) - resize(signed(b), 17);
      else
        sum <= resize(signed(a), 17) + resize(signed(b), 17);
      end if;
      product <= sum * signed(c);
      result <= resize(product, 34) + resize(signed(d), 34);
      if rst = '1' then
        result <= (others => '0');
      end if;
    end if;
  end process;
  y <= std_logic_vector(result);
end;

--: xc7 nexus | dsp=1 ff=0 lut=0 carry=0
library ieee;
use ieee.std_logic_1164.all;
use ieee.std_logic_unsigned.all;
entity with_variable is
  port (clk, rst : in std_logic; a, b : in std_logic_vector(11 downto 0);
        y : out std_logic_vector(31 downto 0));
end;
architecture rtl of with_variable is
  attribute syn_multstyle : string;
  attribute syn_multstyle of rtl : architecture is "block_mult";
begin
  process (clk)
    variable total : std_logic_vector(31 downto 0) := (others => '0');
  begin
    if clk'event and clk = '1' then
      if rst = '1' then
        total := (others => '0');
      else
        total := total + a * b;
      end if;
    end if;
    y <= total;
  end process;
end;

--: xc7 | dsp=4 ff=0 lut=0 carry=0
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
entity systolic_filter is
  port (clk : in std_logic; x : in std_logic_vector(15 downto 0);
        taps : in std_logic_vector(63 downto 0); y : out std_logic_vector(47 downto 0));
end;
architecture rtl of systolic_filter is
  type samples is array (0 to 7) of signed(15 downto 0);
  type products is array (0 to 3) of signed(31 downto 0);
  type sums is array (0 to 3) of signed(47 downto 0);
  signal delayed : samples := (others => (others => '0'));
  signal product : products := (others => (others => '0'));
  signal sum : sums := (others => (others => '0'));
begin
  process (clk) begin
    if rising_edge(clk) then
      delayed <= signed(x) & delayed(0 to 6);
      for i in 0 to 3 loop
        product(i) <= delayed(2 * i + 1) * signed(taps(16 * i + 15 downto 16 * i));
        if i = 0 then
          sum(i) <= resize(product(i), 48);
        else
          sum(i) <= sum(i - 1) + product(i);
        end if;
      end loop;
    end if;
  end process;
  y <= std_logic_vector(sum(3));
end;

--: xc7 | dsp=1 ff=0 lut=0 carry=0
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
entity adder_in_block is
  port (clk : in std_logic; a, b : in std_logic_vector(39 downto 0);
        y : out std_logic_vector(39 downto 0));
end;
architecture rtl of adder_in_block is
  signal sum : unsigned(39 downto 0) := (others => '0');
  attribute use_dsp : string;
  attribute use_dsp of sum : signal is "yes";
begin
  sum <= unsigned(a) + unsigned(b) when rising_edge(clk);
  y <= std_logic_vector(sum);
end;

--: xc7 | SRL16E=8 ff=0 lut=0
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
entity variable_word is
  port (clk, en : in std_logic; d : in std_logic_vector(7 downto 0);
        stage : in std_logic_vector(1 downto 0); q : out std_logic_vector(7 downto 0));
end;
architecture rtl of variable_word is
  type words is array (3 downto 0) of std_logic_vector(7 downto 0);
  signal bank : words := (x"12", x"34", x"56", x"78");
begin
  q <= bank(to_integer(unsigned(stage)));
  process (clk) begin
    if rising_edge(clk) and en = '1' then
      bank <= bank(2 downto 0) & d;
    end if;
  end process;
end;

--: xc7 | SRLC32E=3 ff=1 lut=0
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
entity bit_delays is
  port (clk : in std_logic; d : in std_logic_vector(2 downto 0);
        stage : in std_logic_vector(4 downto 0); q : out std_logic_vector(2 downto 0));
end;
architecture rtl of bit_delays is
  signal fixed, falling : std_logic_vector(31 downto 0) := x"0badcafe";
  signal rising : std_logic_vector(0 to 31) := x"12345678";
begin
  process (clk) begin
    if rising_edge(clk) then
      for i in 0 to 30 loop
        fixed(i + 1) <= fixed(i);
      end loop;
      fixed(0) <= d(0);
      falling <= falling(30 downto 0) & d(1);
      rising <= d(2) & rising(0 to 30);
    end if;
  end process;
  q <= fixed(31) & falling(to_integer(unsigned(stage))) & rising(to_integer(unsigned(stage)));
end;
