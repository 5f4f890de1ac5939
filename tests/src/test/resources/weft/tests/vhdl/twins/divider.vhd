-- A divider that finds one bit in each cycle, with its state in a record.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity divider is
  port (
    clk : in std_logic;
    rst : in std_logic;
    start : in std_logic;
    a : in std_logic_vector(11 downto 0);
    b : in std_logic_vector(11 downto 0);
    quotient : out std_logic_vector(11 downto 0);
    rest : out std_logic_vector(11 downto 0);
    done : out std_logic);
end;

architecture rtl of divider is
  type registers is record
    bits, partial, divisor : unsigned(11 downto 0);
    steps : natural range 0 to 12;
  end record;
  signal r, coming : registers := (x"000", x"000", x"000", 0);
begin
  process (all)
    variable v : registers;
    variable trial : unsigned(12 downto 0);
  begin
    v := r;
    trial := (r.partial & r.bits(11)) - r.divisor;
    if r.steps /= 0 then
      v.partial := r.partial(10 downto 0) & r.bits(11) when trial(12) else trial(11 downto 0);
      v.bits := r.bits(10 downto 0) & not trial(12);
      v.steps := r.steps - 1;
    elsif start = '1' then
      v := (bits => unsigned(a), divisor => unsigned(b), partial => x"000", steps => 12);
    end if;
    if rst = '1' then
      v.steps := 0;
    end if;
    coming <= v;
  end process;
  r <= coming when rising_edge(clk);
  quotient <= std_logic_vector(r.bits);
  rest <= std_logic_vector(r.partial);
  done <= '1' when r.steps = 0 else '0';
end;
