-- design integer_division
  signal n : integer range -128 to 127 := 0;
  signal d : integer range -8 to 8 := 1;
begin
  n <= to_integer(signed(a));
  d <= 8 when to_integer(signed(b(3 downto 0))) = 0 else to_integer(signed(b(3 downto 0)));
  y <= std_logic_vector(to_signed(n / d, 9) & to_signed(n mod d, 5) & to_signed(n rem d, 5)
                        & to_signed(n / 4, 6) & to_signed(n mod 4, 3) & to_signed(n rem 4, 4));

-- design integer_intermediates
  signal p, q : natural range 0 to 255;
begin
  p <= to_integer(unsigned(a));
  q <= to_integer(unsigned(b));
  y(7 downto 0) <= std_logic_vector(to_unsigned((p + q) / 2, 8));
  y(15 downto 8) <= std_logic_vector(to_unsigned(abs (p - q), 8));
  y(16) <= '1' when p - q < -20 else '0';
  y(17) <= '1' when (p - 128) * (3 - q) > 1000 else '0';
  y(25 downto 18) <= std_logic_vector(to_unsigned(2 ** (p mod 8) - 1, 8));
  y(31 downto 26) <= std_logic_vector(to_unsigned(minimum((q mod 8) ** 2, maximum(p, 5)), 6));

-- design integer_variables
  function ones(v : std_logic_vector) return natural is
    variable count : natural := 0;
  begin
    for i in v'range loop
      if v(i) = '1' then count := count + 1; end if;
    end loop;
    return count;
  end;
  type table_t is array (-2 to 5) of integer;
  constant table : table_t := (-7, 3, 100, -100, 0, 1, 2, 3);
begin
  y(4 downto 0) <= std_logic_vector(to_unsigned(ones(a & b), 5));
  y(12 downto 5) <= std_logic_vector(to_signed(table(to_integer(unsigned(a(2 downto 0))) - 2), 8));
  process (a, b)
    variable n : integer;
  begin
    n := 5;
    if a(0) = '1' then
      n := -40;
      if b(0) = '1' then n := n - 100; end if;
    else
      y(31) <= '0';
      n := n * 30;
    end if;
    case to_integer(unsigned(b(3 downto 1))) is
      when 0 | 7 => n := -n;
      when 2 to 4 => n := n + 200;
      when others => null;
    end case;
    y(31 downto 13) <= std_logic_vector(to_signed(n + 1, 19));
  end process;

-- design bit_vectors
  signal v : bit_vector(0 to 4);
  signal n : integer range -8 to 7 := 0;
begin
  v <= to_bitvector(a(4 downto 0));
  n <= to_integer(signed(b(3 downto 0)));
  y(29 downto 0) <= to_stdlogicvector((v sll n) & (v srl n) & (v sla n) & (v sra n) & (v rol n) & (v ror n));
  y(30) <= '1' when a(7 downto 5) < b(7 downto 3) else '0';
  y(31) <= to_stdulogic(xor v) xor (a(1 downto 0) ?= "1-");
