-- design jumps
  function first_one(v : std_logic_vector) return integer is
  begin
    for i in v'reverse_range loop
      if v(i) = '1' then return i; end if;
    end loop;
    return -1;
  end;
  procedure saturate(v : inout unsigned; signal limit : in std_logic_vector) is
  begin
    if v <= unsigned(limit) then return; end if;
    v := unsigned(limit);
  end;
begin
  y(3 downto 0) <= std_logic_vector(to_signed(first_one(a), 4));
  process (a, b)
    variable v : unsigned(7 downto 0);
    variable i : natural;
  begin
    v := x"00";
    rows : for row in 0 to 3 loop
      for column in 0 to 1 loop
        next rows when a(2 * row + column) = '1';
        exit rows when b(2 * row + column) = '1' and row > 0;
        v := v + row + 1;
        exit when b(row) = '0';
      end loop;
      v(row + 4) := '1';
    end loop;
    y(11 downto 4) <= std_logic_vector(v);
    i := 0;
    while i < 8 and a(i) = b(i) loop
      i := i + 1;
    end loop;
    y(15 downto 12) <= std_logic_vector(to_unsigned(i, 4));
    v := unsigned(a);
    saturate(v, b);
    y(23 downto 16) <= std_logic_vector(v);
    y(31 downto 24) <= x"00";
    for k in to_integer(unsigned(a(1 downto 0))) to to_integer(unsigned(b(2 downto 0))) loop
      y(24 + k) <= '1';
    end loop;
  end process;

-- design moving_slices
  signal down : std_logic_vector(19 downto 4);
  signal up : std_logic_vector(3 to 18);
  signal i : natural range 0 to 3;
  signal j : natural range 0 to 7;
begin
  down <= a & b;
  up <= b & a;
  i <= to_integer(unsigned(a(1 downto 0)));
  j <= to_integer(unsigned(b(2 downto 0)));
  y(3 downto 0) <= down(4 * i + 7 downto 4 * (i + 1));
  y(6 downto 4) <= up(j + 3 + i to i + j + 5);
  y(8 downto 7) <= down(19 - j downto 18 - j);
  process (all)
    variable low : natural;
  begin
    y(31 downto 9) <= (others => '0');
    low := 3 * i + 9;
    y(low + 2 downto low) <= b(7 downto 5);
    y(21 + j downto 21) <= a(j downto 0);
    if a(i downto 0) = b(i downto 0) then y(31) <= '1'; end if;
  end process;

-- design aggregates
  type matrix_t is array (1 to 2, 3 downto 1) of std_logic;
  type pair_t is record
    high : std_logic_vector(2 downto 0);
    low : unsigned;
  end record;
  signal matrix : matrix_t;
  signal pair : pair_t(low(1 to 5));
  signal carry : std_logic;
  signal sum : unsigned(7 downto 0);
  alias reversed : std_logic_vector(0 to 7) is a;
  function left_of(v : std_logic_vector) return std_logic is
  begin
    return v(v'left);
  end;
begin
  matrix <= (1 => (a(0), a(1), '1'), 2 => (2 => b(0), others => b(1)));
  pair.low <= unsigned(b(4 downto 0));
  pair.high <= reversed(1 to 3);
  sum <= unsigned(a) + unsigned(b);
  y(8 downto 0) <= carry & std_logic_vector(sum);
  y(9) <= matrix(1 + to_integer(unsigned(a(7 downto 7))), 1 + to_integer(unsigned(b(7 downto 7))));
  y(17 downto 10) <= pair.high & a(0 downto 1) & std_logic_vector(pair.low);
  y(25 downto 18) <= (25 downto 22 => a(3), 20 => b(2), others => '1');
  y(26) <= left_of((3 => a(3), 2 => a(2))) xor pair.low(1);
  (carry, y(27)) <= b(1 downto 0);

-- design blocks_and_generates
  signal chain : std_logic_vector(0 to 4);
  signal nibble, result : unsigned(3 downto 0);
begin
  chain(0) <= a(0);
  stages : for i in 1 to 4 generate
    signal t : std_logic;
  begin
    kind : if i = 1 generate t <= b(i);
    elsif i = 2 generate t <= not b(i);
    else generate t <= b(i) and a(i);
    end generate;
    chain(i) <= chain(i - 1) xor t;
  end generate;
  inner : block
    generic (offset : natural);
    generic map (offset => 1);
    port (d : in unsigned(3 downto 0); e : in std_logic_vector(1 to 2); q : out unsigned(3 downto 0));
    port map (d => nibble, e => b(1 downto 0), q(3 downto 1) => result(2 downto 0), q(0) => result(3));
  begin
    q <= d + offset when e(1) = '1' else d;
  end block;
  y(4 downto 0) <= chain;
  nibble <= unsigned(a(3 downto 0));
  y(11 downto 8) <= std_logic_vector(result);

-- design internal_tristates
  signal shared_bus : std_logic_vector(3 downto 0);
begin
  shared_bus <= a(3 downto 0) when b(0) = '1' else (others => 'Z');
  process (a, b) begin
    shared_bus <= "ZZZZ";
    if b(0) = '0' then shared_bus <= a(7 downto 4); end if;
  end process;
  y(3 downto 0) <= shared_bus;
  y(4) <= a(0) when b(1) = '1' else 'Z';

-- design slices_of_varying_length
  signal low : natural range 0 to 7;
  signal count : natural range 0 to 3;
  signal up : std_logic_vector(2 to 9);
begin
  low <= to_integer(unsigned(a(2 downto 0)));
  count <= to_integer(unsigned(a(4 downto 3)));
  up <= b;
  process (all)
    variable v : std_logic_vector(13 downto 0);
    variable w : unsigned(1 to 10);
    variable last : integer := 13;
  begin
    v := a(5 downto 0) & b;
    v(last downto low + 2 * count) := (others => a(7));
    v(low + 2 * count - 1 downto low) := b(2 * count downto 1);
    w := (others => '1');
    w(low + 1 to low + count) := unsigned(up(10 - count to 9));
    y(23 downto 0) <= v & std_logic_vector(w);
    y(31 downto 24) <= x"00";
    y(24 + count downto 24) <= up(2 to 2 + count);
    y(31 downto 28) <= b(count downto 0) & a(2 downto count);
  end process;
