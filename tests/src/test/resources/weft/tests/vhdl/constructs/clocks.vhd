-- design clock_forms
  signal q : std_logic_vector(15 downto 0) := x"5a3c";
  function rises(signal c : std_logic) return boolean is
  begin
    return c'event and to_x01(c) = '1' and c'last_value = '0';
  end;
  procedure flop(signal c, d : in std_logic; signal r : out std_logic) is
  begin
    if falling_edge(c) then r <= d; end if;
  end;
begin
  q(0) <= a(0) when rising_edge(clk);
  q(1) <= a(1) when rising_edge(clk) and b(0) = '1';
  q(2) <= a(2) when b(1) = '1' and clk = '1' and clk'event and clk'last_value = '0';
  q(3) <= '0' when rst = '1' else a(3) when rising_edge(clk) else q(3);
  q(4) <= q(3) when not clk'stable and clk = '0' and clk'last_value = '1';
  q(5) <= a(5) when rises(clk2);
  flop(clk, q(0), q(6));
  process begin wait until rising_edge(clk); q(7) <= q(0) xor a(7); end process;
  process begin wait until clk = '1'; q(8) <= q(7); end process;
  process begin wait on clk until clk = '1' and b(2) = '1'; q(9) <= q(8); end process;
  process (clk) begin
    if clk'event then
      if clk = '1' then q(10) <= q(9); end if;
    end if;
  end process;
  process (clk, clk2) begin
    if rising_edge(clk) then q(11) <= b(3); end if;
    if falling_edge(clk2) then q(12) <= q(11); end if;
  end process;
  process (clk) begin
    if b(5) = '1' then
      if rising_edge(clk) then q(15 downto 13) <= a(2 downto 0); end if;
    end if;
  end process;
  y(15 downto 0) <= q;

-- design asynchronous_controls
  signal both, held, late, one : std_logic_vector(3 downto 0) := "0110";
  signal only_reset : std_logic := '1';
begin
  process (clk, rst, aset) begin
    if rst = '1' then
      both <= "0011";
      only_reset <= '0';
    elsif aset = '1' then
      both <= "0101";
    elsif rising_edge(clk) then
      both <= a(3 downto 0);
      held <= b(3 downto 0);
    end if;
  end process;
  process (clk, rst) begin
    if rising_edge(clk) then
      late <= late xor a(7 downto 4);
      one <= one(2 downto 0) & '1';
    end if;
    if rst = '1' then
      late(1 downto 0) <= "10";
      one <= "0000";
    end if;
  end process;
  y(16 downto 0) <= only_reset & both & held & late & one;

-- design variables_as_registers
begin
  process (clk, rst)
    variable count : integer range 0 to 11 := 3;
    variable sum : unsigned(7 downto 0);
    variable delayed : std_logic_vector(7 downto 0) := x"00";
  begin
    if rst = '1' then
      count := 0;
    elsif rising_edge(clk) then
      count := (count + 1) mod 12;
      sum := unsigned(a) + count;
      y(15 downto 8) <= std_logic_vector(sum) xor delayed;
      if b(0) = '1' then delayed := b; end if;
    end if;
    y(3 downto 0) <= std_logic_vector(to_unsigned(count, 4));
  end process;

-- design two_process_record
  type state_t is (idle, load, run, done);
  type pair_t is array (0 to 1) of unsigned(3 downto 0);
  type registers_t is record
    state : state_t;
    count : integer range -3 to 9;
    pair : pair_t;
    seen : boolean;
  end record;
  signal r, n : registers_t := (idle, 0, (others => x"0"), false);
begin
  process (all)
    variable v : registers_t;
  begin
    v := r;
    case r.state is
      when idle => if a(0) then v.state := load; end if;
      when load => v.count := to_integer(unsigned(b(2 downto 0))); v.state := state_t'succ(v.state);
      when run =>
        v.pair(r.count mod 2) := unsigned(a(7 downto 4));
        if r.count = -3 then v.state := done; else v.count := r.count - 1; end if;
      when done => v.seen := not v.seen; v.state := state_t'left;
    end case;
    if rst then v.state := idle; end if;
    n <= v;
  end process;
  r <= n when rising_edge(clk);
  y(10 downto 0) <= std_logic_vector(unsigned'(
    to_unsigned(state_t'pos(r.state), 2) & unsigned(to_signed(r.count, 5)) & (r.pair(0) xor r.pair(1))));
  y(15) <= '1' when r.seen else '0';

-- design encoded_enumerations
  type hot_t is (h0, h1, h2, h3, h4);
  type coded_t is (c0, c1, c2);
  attribute enum_encoding : string;
  attribute enum_encoding of hot_t : type is "one-hot";
  attribute enum_encoding of coded_t : type is "110 001 100";
  type table_t is array (coded_t) of std_logic_vector(3 downto 0);
  constant table : table_t := (c1 => x"9", others => x"6");
  signal hot : hot_t;
  signal coded : coded_t;
begin
  process (clk) begin
    if rising_edge(clk) then
      hot <= hot_t'low when hot = hot_t'high else hot_t'succ(hot) when a(0) else hot;
      coded <= coded_t'val(to_integer(unsigned(b)) mod 3);
    end if;
  end process;
  y(2 downto 0) <= std_logic_vector(to_unsigned(hot_t'pos(hot), 3));
  y(7 downto 4) <= table(coded);
  y(8) <= '1' when hot > h1 and coded /= c2 else '0';
  with hot select y(10 downto 9) <= "01" when h1 to h3, "10" when h0, "11" when others;

-- design scratch_variable_at_two_edges
begin
  process (clk, clk2)
    variable scratch : std_logic_vector(7 downto 0);
  begin
    if rising_edge(clk) then
      scratch := a xor b;
      y(7 downto 0) <= scratch;
    end if;
    if rising_edge(clk2) then
      scratch := a and b;
      y(15 downto 8) <= scratch;
    end if;
  end process;
