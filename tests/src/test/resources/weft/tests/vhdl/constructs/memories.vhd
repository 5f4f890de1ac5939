-- design memory_with_byte_lanes
  type word_t is array (0 to 1) of std_logic_vector(3 downto 0);
  type memory_t is array (18 downto 3) of word_t;
  signal memory : memory_t := (others => (x"1", x"e"));
  signal word : word_t := (x"0", x"0");
begin
  process (clk) begin
    if rising_edge(clk) then
      for lane in word_t'range loop
        if b(lane) = '1' then
          memory(to_integer(unsigned(a(3 downto 0))) + 3)(lane) <= b(7 downto 4);
        end if;
      end loop;
      word <= memory(to_integer(unsigned(a(7 downto 4))) + 3);
    end if;
  end process;
  y(7 downto 0) <= word(0) & word(1);

-- design memory_of_records
  type entry_t is record
    valid : boolean;
    count : integer range -4 to 3;
    data : std_logic_vector(3 downto 0);
  end record;
  type memory_t is array (0 to 1, 0 to 2) of entry_t;
  signal memory : memory_t := (others => (others => (false, -1, x"5")));
  signal entry : entry_t;
  function row(v : std_logic_vector) return natural is
  begin
    return to_integer(unsigned(v)) mod 3;
  end;
begin
  process (clk) begin
    if rising_edge(clk) then
      if b(7) = '1' then
        memory(row(a(0 downto 0)), row(a(2 downto 1))) <= (true, to_integer(signed(b(6 downto 4))), b(3 downto 0));
      else
        memory(row(a(3 downto 3)), row(a(5 downto 4))).valid <= false;
      end if;
    end if;
  end process;
  entry <= memory(row(a(7 downto 7)), row(a(6 downto 5)));
  y(6 downto 0) <= entry.data & std_logic_vector(to_signed(entry.count, 3)) when entry.valid else "0000000";

-- design memory_in_variables
  type memory_t is array (0 to 7) of std_logic_vector(7 downto 0);
  type ram_t is protected
    procedure put(address : natural; data : std_logic_vector);
    impure function get(address : natural) return std_logic_vector;
  end protected;
  type ram_t is protected body
    variable words : memory_t := (others => x"33");
    procedure put(address : natural; data : std_logic_vector) is
    begin
      words(address) := data;
    end;
    impure function get(address : natural) return std_logic_vector is
    begin
      return words(address);
    end;
  end protected body;
  shared variable ram : ram_t;
begin
  process (clk)
    variable own : memory_t := (others => x"c1");
  begin
    if rising_edge(clk) then
      if a(7) = '1' then
        own(to_integer(unsigned(a(2 downto 0)))) := b;
        ram.put(to_integer(unsigned(a(5 downto 3))), b);
      end if;
      y(7 downto 0) <= own(to_integer(unsigned(a(5 downto 3))));
      y(15 downto 8) <= ram.get(to_integer(unsigned(a(2 downto 0))));
    end if;
  end process;
  process (clk2) begin
    if rising_edge(clk2) then
      y(23 downto 16) <= ram.get(to_integer(unsigned(b(2 downto 0))));
    end if;
  end process;

-- design tables_and_cleared_arrays
  type words_t is array (natural range <>) of unsigned(7 downto 0);
  function squares return words_t is
    variable table : words_t(0 to 255);
  begin
    for i in table'range loop
      table(i) := to_unsigned(integer(real(i) ** 2 / 255.0), 8);
    end loop;
    return table;
  end;
  constant fixed : words_t := squares;
  signal rom : words_t(0 to 255) := squares;
  signal cleared : words_t(0 to 3) := (others => x"ff");
  type bits_t is array (0 to 31) of std_logic;
  signal bits : bits_t := (others => '0');
begin
  process (clk) begin
    if rising_edge(clk) then
      y(15 downto 8) <= std_logic_vector(fixed(to_integer(unsigned(a))));
      y(7 downto 0) <= std_logic_vector(rom(to_integer(unsigned(b))));
      cleared(to_integer(unsigned(a(1 downto 0)))) <= unsigned(b);
      bits(to_integer(unsigned(b(4 downto 0)))) <= a(0);
      if rst = '1' then
        for i in cleared'range loop cleared(i) <= x"00"; end loop;
      end if;
    end if;
  end process;
  y(23 downto 16) <= std_logic_vector(cleared(to_integer(unsigned(a(3 downto 2)))));
  y(24) <= bits(to_integer(unsigned(a(7 downto 3))));

-- design table_under_a_reset
begin
  process (clk) begin
    if rising_edge(clk) then
      if rst = '1' then
        y(7 downto 0) <= x"00";
      else
        case a(5 downto 0) is
          when 6d"0" => y(7 downto 0) <= x"0b"; when 6d"3" => y(7 downto 0) <= x"30";
          when 6d"6" => y(7 downto 0) <= x"9f"; when 6d"9" => y(7 downto 0) <= x"58";
          when 6d"12" => y(7 downto 0) <= x"5b"; when 6d"15" => y(7 downto 0) <= x"a8";
          when 6d"18" => y(7 downto 0) <= x"3f"; when 6d"21" => y(7 downto 0) <= x"20";
          when 6d"24" => y(7 downto 0) <= x"4b"; when 6d"27" => y(7 downto 0) <= x"c0";
          when 6d"30" => y(7 downto 0) <= x"7f"; when 6d"33" => y(7 downto 0) <= x"88";
          when 6d"36" => y(7 downto 0) <= x"db"; when 6d"39" => y(7 downto 0) <= x"78";
          when 6d"42" => y(7 downto 0) <= x"5f"; when 6d"45" => y(7 downto 0) <= x"90";
          when 6d"48" => y(7 downto 0) <= x"0b"; when 6d"51" => y(7 downto 0) <= x"d0";
          when 6d"54" => y(7 downto 0) <= x"df"; when 6d"57" => y(7 downto 0) <= x"38";
          when others => y(7 downto 0) <= x"a5";
        end case;
      end if;
    end if;
  end process;
