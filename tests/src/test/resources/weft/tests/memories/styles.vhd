-- Ways of writing memories in VHDL, with counts as in styles.v. Each design is given the usual packages.

--= ecp5 DP16KD=1 FF=0
--= xc7 RAMB18E1=1 FF=0 LUT=0
entity true_dual is
  port (clka, clkb, wea, web : in std_logic; a, b : in std_logic_vector(9 downto 0);
        da, db : in std_logic_vector(17 downto 0); qa, qb : out std_logic_vector(17 downto 0));
end;
architecture rtl of true_dual is
  type words is array (0 to 1023) of std_logic_vector(17 downto 0);
  shared variable m : words;
begin
  process (clka) begin
    if rising_edge(clka) then
      qa <= m(to_integer(unsigned(a)));
      if wea = '1' then m(to_integer(unsigned(a))) := da; end if;
    end if;
  end process;
  process (clkb) begin
    if clkb'event and clkb = '1' then
      if web = '1' then m(to_integer(unsigned(b))) := db; end if;
      qb <= m(to_integer(unsigned(b)));
    end if;
  end process;
end;

--= xc7 RAMB18E1=1 FF=0 WRITE_FIRST
--= machxo2 DP8KC=2 FF=0
entity write_first is
  port (clk, en, we : in std_logic; a : in std_logic_vector(9 downto 0);
        d : in std_logic_vector(15 downto 0); q : out std_logic_vector(15 downto 0));
end;
architecture rtl of write_first is
  type words is array (1023 downto 0) of std_logic_vector(15 downto 0);
  signal m : words := (others => x"1234");
begin
  process (clk) begin
    if rising_edge(clk) and en = '1' then
      if we = '1' then
        m(to_integer(unsigned(a))) <= d;
        q <= d;
      else
        q <= m(to_integer(unsigned(a)));
      end if;
    end if;
  end process;
end;

--= ecp5 DP16KD=1 FF=0
--= ice40 SB_RAM40_4K=2
entity registered_index is
  port (clk, we : in std_logic; a : in std_logic_vector(9 downto 0);
        d : in std_logic_vector(7 downto 0); q : out std_logic_vector(7 downto 0));
end;
architecture rtl of registered_index is
  type words is array (0 to 1023) of std_logic_vector(7 downto 0);
  signal m : words;
  signal last : natural range 0 to 1023;
begin
  process begin
    wait until rising_edge(clk);
    if we = '1' then m(to_integer(unsigned(a))) <= d; end if;
    last <= to_integer(unsigned(a));
  end process;
  q <= m(last);
end;

--= xc7 RAMB36E1=1 FF=0 LUT=0
entity byte_enables is
  port (clk : in std_logic; we : in std_logic_vector(3 downto 0); a : in std_logic_vector(9 downto 0);
        d : in std_logic_vector(31 downto 0); q : out std_logic_vector(31 downto 0));
end;
architecture rtl of byte_enables is
  type words is array (0 to 1023) of std_logic_vector(31 downto 0);
  signal m : words := (others => (others => '0'));
begin
  process (clk) begin
    if rising_edge(clk) then
      q <= m(to_integer(unsigned(a)));
      for i in we'range loop
        if we(i) = '1' then
          m(to_integer(unsigned(a)))(8 * i + 7 downto 8 * i) <= d(8 * i + 7 downto 8 * i);
        end if;
      end loop;
    end if;
  end process;
end;

--= xcu RAMB18E2=1 FF=0 LUT=0
--= nexus PDP16K=1 FF=0 LUT=0
entity bytes_in_words_out is
  port (wclk, rclk, we : in std_logic; wa : in std_logic_vector(10 downto 0);
        ra : in std_logic_vector(8 downto 0); d : in std_logic_vector(7 downto 0);
        q : out std_logic_vector(31 downto 0));
end;
architecture rtl of bytes_in_words_out is
  type bytes is array (0 to 2047) of std_logic_vector(7 downto 0);
  signal m : bytes := (others => x"5A");
begin
  process (wclk) begin
    if rising_edge(wclk) then
      if we = '1' then m(to_integer(unsigned(wa))) <= d; end if;
    end if;
  end process;
  process (rclk) begin
    if rising_edge(rclk) then
      for i in 0 to 3 loop
        q(8 * i + 7 downto 8 * i) <= m(4 * to_integer(unsigned(ra)) + i);
      end loop;
    end if;
  end process;
end;

--= nexus PDPSC16K=1 FF=0
--= xc7 RAMB18E1=1 FF=0
entity records is
  port (clk, we : in std_logic; wa, ra : in std_logic_vector(8 downto 0);
        d : in std_logic_vector(19 downto 0); q : out std_logic_vector(19 downto 0));
end;
architecture rtl of records is
  type entry is record
    tag : std_logic_vector(3 downto 0);
    value : unsigned(15 downto 0);
  end record;
  type entries is array (0 to 511) of entry;
  signal found : entry;
begin
  process (clk)
    variable m : entries;
  begin
    if rising_edge(clk) then
      found <= m(to_integer(unsigned(ra)));
      if we = '1' then m(to_integer(unsigned(wa))) := (d(19 downto 16), unsigned(d(15 downto 0))); end if;
    end if;
  end process;
  q <= found.tag & std_logic_vector(found.value);
end;

--= machxo2 DP8KC=1 FF=0 LUT=0
--= xc7 RAMB18E1=1 FF=0 LUT=0
entity table_from_a_function is
  port (clk : in std_logic; a : in std_logic_vector(8 downto 0); q : out std_logic_vector(7 downto 0));
end;
architecture rtl of table_from_a_function is
  type words is array (0 to 511) of std_logic_vector(7 downto 0);
  function squares return words is
    variable result : words;
  begin
    for i in result'range loop
      result(i) := std_logic_vector(to_unsigned(i * i * 77 / 8 mod 256, 8));
    end loop;
    return result;
  end;
  constant m : words := squares;
begin
  q <= m(to_integer(unsigned(a))) when rising_edge(clk);
end;

--= ecp5 TRELLIS_DPR16X4=8 FF=0
--= xc7 RAM32M=3 FF=0
entity register_file is
  port (clk, we : in std_logic; wa, a, b : in std_logic_vector(4 downto 0);
        d : in std_logic_vector(7 downto 0); qa, qb : out std_logic_vector(7 downto 0));
end;
architecture rtl of register_file is
  type words is array (0 to 31) of std_logic_vector(7 downto 0);
  signal m : words;
begin
  process (clk) begin
    if rising_edge(clk) then
      if we = '1' then m(to_integer(unsigned(wa))) <= d; end if;
    end if;
  end process;
  qa <= m(to_integer(unsigned(a)));
  qb <= m(to_integer(unsigned(b)));
end;
