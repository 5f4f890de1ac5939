-- VHDL models of the iCE40 memories and DSP block, which go into a VHDL netlist. The Verilog models
-- beside them say what each primitive does. Inputs are read one delta cycle late, since the clock
-- takes one in its global buffer.

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity weft_ram is
  generic (
    WRITE_MODE, READ_MODE : integer;
    CONTENTS : bit_vector(4095 downto 0);
    READ_LEVEL, WRITE_LEVEL : std_logic);
  port (
    RDATA : out std_logic_vector(15 downto 0);
    RCLK, RCLKE, RE, WCLK, WCLKE, WE : in std_logic;
    RADDR, WADDR : in std_logic_vector(10 downto 0);
    MASK, WDATA : in std_logic_vector(15 downto 0));
end entity;

architecture model of weft_ram is
  -- The data pin that serves a bit of a row.
  function pin (position, mode : integer) return integer is
  begin
    return position / 2 ** mode * 2 ** mode + (2 ** mode - 1) / 2;
  end function;

  -- Whether an address selects a bit of its row.
  function selects (address : std_logic_vector; position, mode : integer) return boolean is
  begin
    return to_integer(unsigned(address(10 downto 8))) mod 2 ** mode = position mod 2 ** mode;
  end function;

  function first_bit (address : std_logic_vector) return integer is
  begin
    return 16 * to_integer(unsigned(address(7 downto 0)));
  end function;

  signal reads, writes : std_logic;
  signal read_at, write_at : std_logic_vector(10 downto 0);
  signal masked, data : std_logic_vector(15 downto 0);
begin
  reads <= RE and RCLKE;
  writes <= WE and WCLKE;
  read_at <= RADDR;
  write_at <= WADDR;
  masked <= to_x01(MASK);
  data <= to_x01(WDATA);

  process (RCLK, WCLK)
    variable bits : std_logic_vector(4095 downto 0) := to_stdlogicvector(CONTENTS);
  begin
    if RCLK'event and RCLK = READ_LEVEL and not is_x(RCLK'last_value) and reads = '1' then
      RDATA <= (others => '0');
      for i in RDATA'range loop
        if selects(read_at, i, READ_MODE) then
          RDATA(pin(i, READ_MODE)) <= bits(first_bit(read_at) + i);
        end if;
      end loop;
    end if;
    if WCLK'event and WCLK = WRITE_LEVEL and not is_x(WCLK'last_value) and writes = '1' then
      for i in data'range loop
        if selects(write_at, i, WRITE_MODE) and (WRITE_MODE /= 0 or masked(i) = '0') then
          bits(first_bit(write_at) + i) := data(pin(i, WRITE_MODE));
        end if;
      end loop;
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_RAM40_4K is
  generic (
    WRITE_MODE, READ_MODE : integer := 0;
    INIT_0, INIT_1, INIT_2, INIT_3, INIT_4, INIT_5, INIT_6, INIT_7,
    INIT_8, INIT_9, INIT_A, INIT_B, INIT_C, INIT_D, INIT_E, INIT_F :
      bit_vector(255 downto 0) := (others => '0'));
  port (
    RDATA : out std_logic_vector(15 downto 0);
    RCLK, RE, WCLK, WE : in std_logic := '0';
    RCLKE, WCLKE : in std_logic := '1';
    RADDR, WADDR : in std_logic_vector(10 downto 0) := (others => '0');
    MASK, WDATA : in std_logic_vector(15 downto 0) := (others => '0'));
end entity;

architecture model of SB_RAM40_4K is
begin
  cell : entity work.weft_ram
    generic map (
      WRITE_MODE, READ_MODE,
      INIT_F & INIT_E & INIT_D & INIT_C & INIT_B & INIT_A & INIT_9 & INIT_8
        & INIT_7 & INIT_6 & INIT_5 & INIT_4 & INIT_3 & INIT_2 & INIT_1 & INIT_0, '1', '1')
    port map (RDATA, RCLK, RCLKE, RE, WCLK, WCLKE, WE, RADDR, WADDR, MASK, WDATA);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_RAM40_4KNR is
  generic (
    WRITE_MODE, READ_MODE : integer := 0;
    INIT_0, INIT_1, INIT_2, INIT_3, INIT_4, INIT_5, INIT_6, INIT_7,
    INIT_8, INIT_9, INIT_A, INIT_B, INIT_C, INIT_D, INIT_E, INIT_F :
      bit_vector(255 downto 0) := (others => '0'));
  port (
    RDATA : out std_logic_vector(15 downto 0);
    RCLKN, RE, WCLK, WE : in std_logic := '0';
    RCLKE, WCLKE : in std_logic := '1';
    RADDR, WADDR : in std_logic_vector(10 downto 0) := (others => '0');
    MASK, WDATA : in std_logic_vector(15 downto 0) := (others => '0'));
end entity;

architecture model of SB_RAM40_4KNR is
begin
  cell : entity work.weft_ram
    generic map (
      WRITE_MODE, READ_MODE,
      INIT_F & INIT_E & INIT_D & INIT_C & INIT_B & INIT_A & INIT_9 & INIT_8
        & INIT_7 & INIT_6 & INIT_5 & INIT_4 & INIT_3 & INIT_2 & INIT_1 & INIT_0, '0', '1')
    port map (RDATA, RCLKN, RCLKE, RE, WCLK, WCLKE, WE, RADDR, WADDR, MASK, WDATA);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_RAM40_4KNW is
  generic (
    WRITE_MODE, READ_MODE : integer := 0;
    INIT_0, INIT_1, INIT_2, INIT_3, INIT_4, INIT_5, INIT_6, INIT_7,
    INIT_8, INIT_9, INIT_A, INIT_B, INIT_C, INIT_D, INIT_E, INIT_F :
      bit_vector(255 downto 0) := (others => '0'));
  port (
    RDATA : out std_logic_vector(15 downto 0);
    RCLK, RE, WCLKN, WE : in std_logic := '0';
    RCLKE, WCLKE : in std_logic := '1';
    RADDR, WADDR : in std_logic_vector(10 downto 0) := (others => '0');
    MASK, WDATA : in std_logic_vector(15 downto 0) := (others => '0'));
end entity;

architecture model of SB_RAM40_4KNW is
begin
  cell : entity work.weft_ram
    generic map (
      WRITE_MODE, READ_MODE,
      INIT_F & INIT_E & INIT_D & INIT_C & INIT_B & INIT_A & INIT_9 & INIT_8
        & INIT_7 & INIT_6 & INIT_5 & INIT_4 & INIT_3 & INIT_2 & INIT_1 & INIT_0, '1', '0')
    port map (RDATA, RCLK, RCLKE, RE, WCLKN, WCLKE, WE, RADDR, WADDR, MASK, WDATA);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity SB_RAM40_4KNRNW is
  generic (
    WRITE_MODE, READ_MODE : integer := 0;
    INIT_0, INIT_1, INIT_2, INIT_3, INIT_4, INIT_5, INIT_6, INIT_7,
    INIT_8, INIT_9, INIT_A, INIT_B, INIT_C, INIT_D, INIT_E, INIT_F :
      bit_vector(255 downto 0) := (others => '0'));
  port (
    RDATA : out std_logic_vector(15 downto 0);
    RCLKN, RE, WCLKN, WE : in std_logic := '0';
    RCLKE, WCLKE : in std_logic := '1';
    RADDR, WADDR : in std_logic_vector(10 downto 0) := (others => '0');
    MASK, WDATA : in std_logic_vector(15 downto 0) := (others => '0'));
end entity;

architecture model of SB_RAM40_4KNRNW is
begin
  cell : entity work.weft_ram
    generic map (
      WRITE_MODE, READ_MODE,
      INIT_F & INIT_E & INIT_D & INIT_C & INIT_B & INIT_A & INIT_9 & INIT_8
        & INIT_7 & INIT_6 & INIT_5 & INIT_4 & INIT_3 & INIT_2 & INIT_1 & INIT_0, '0', '0')
    port map (RDATA, RCLKN, RCLKE, RE, WCLKN, WCLKE, WE, RADDR, WADDR, MASK, WDATA);
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity SB_SPRAM256KA is
  port (
    ADDRESS : in std_logic_vector(13 downto 0);
    DATAIN : in std_logic_vector(15 downto 0);
    MASKWREN : in std_logic_vector(3 downto 0);
    WREN, CHIPSELECT, CLOCK, STANDBY, SLEEP : in std_logic := '0';
    POWEROFF : in std_logic := '1';
    DATAOUT : out std_logic_vector(15 downto 0));
end entity;

architecture model of SB_SPRAM256KA is
  type memory is array (0 to 16383) of std_logic_vector(15 downto 0);
  signal at : unsigned(ADDRESS'range);
  signal data : std_logic_vector(DATAIN'range);
  signal nibbles : std_logic_vector(MASKWREN'range);
  signal chosen, writes : std_logic;
begin
  at <= unsigned(ADDRESS);
  data <= DATAIN;
  nibbles <= MASKWREN;
  chosen <= CHIPSELECT;
  writes <= WREN;

  process (CLOCK, SLEEP, POWEROFF)
    variable words : memory;
  begin
    if falling_edge(POWEROFF) then
      words := (others => (others => 'X'));
    end if;
    if SLEEP = '1' or POWEROFF = '0' then
      DATAOUT <= (others => '0');
    elsif rising_edge(CLOCK) and STANDBY = '1' then
      DATAOUT <= (others => 'X');
    elsif rising_edge(CLOCK) and chosen = '1' and writes = '1' then
      DATAOUT <= (others => 'X');
      for i in data'range loop
        if nibbles(i / 4) = '1' then
          words(to_integer(at))(i) := data(i);
        end if;
      end loop;
    elsif rising_edge(CLOCK) and chosen = '1' then
      DATAOUT <= words(to_integer(at));
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

-- A register that is bypassed unless it is used.
entity weft_dsp_register is
  generic (USED, FALLING : bit);
  port (
    CLK, CE, RESET, HOLD : in std_logic;
    D : in unsigned(15 downto 0);
    Q : out unsigned(15 downto 0));
end entity;

architecture model of weft_dsp_register is
  signal data : unsigned(D'range);
  signal held : unsigned(D'range) := (others => '0');
  signal loads : std_logic;
begin
  data <= D;
  loads <= CE and not HOLD;
  Q <= held when USED = '1' else D;

  process (CLK, RESET)
  begin
    if RESET = '1' then
      held <= (others => '0');
    elsif (FALLING = '1' and falling_edge(CLK)) or (FALLING = '0' and rising_edge(CLK)) then
      if loads = '1' then
        held <= data;
      end if;
    end if;
  end process;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity SB_MAC16 is
  generic (
    NEG_TRIGGER, A_REG, B_REG, C_REG, D_REG, MODE_8x8, A_SIGNED, B_SIGNED : bit := '0';
    TOP_8x8_MULT_REG, BOT_8x8_MULT_REG : bit := '0';
    PIPELINE_16x16_MULT_REG1, PIPELINE_16x16_MULT_REG2 : bit := '0';
    TOPADDSUB_UPPERINPUT, BOTADDSUB_UPPERINPUT : bit := '0';
    TOPADDSUB_LOWERINPUT, BOTADDSUB_LOWERINPUT : bit_vector(1 downto 0) := "00";
    TOPADDSUB_CARRYSELECT, BOTADDSUB_CARRYSELECT : bit_vector(1 downto 0) := "00";
    TOPOUTPUT_SELECT, BOTOUTPUT_SELECT : bit_vector(1 downto 0) := "00");
  port (
    CE : in std_logic := '1';
    A, B, C, D : in std_logic_vector(15 downto 0) := (others => '0');
    CLK, AHOLD, BHOLD, CHOLD, DHOLD, CI, ACCUMCI, SIGNEXTIN : in std_logic := '0';
    IRSTTOP, ORSTTOP, OLOADTOP, ADDSUBTOP, OHOLDTOP : in std_logic := '0';
    IRSTBOT, ORSTBOT, OLOADBOT, ADDSUBBOT, OHOLDBOT : in std_logic := '0';
    O : out std_logic_vector(31 downto 0);
    CO, ACCUMCO, SIGNEXTOUT : out std_logic);
end entity;

architecture model of SB_MAC16 is
  function extended (value : unsigned; has_sign : bit; width : natural) return unsigned is
  begin
    if has_sign = '1' then
      return unsigned(resize(signed(value), width));
    end if;
    return resize(value, width);
  end function;

  function times (l : unsigned; l_sign : bit; r : unsigned; r_sign : bit) return unsigned is
  begin
    return resize(extended(l, l_sign, 16) * extended(r, r_sign, 16), 16);
  end function;

  function middle (value : unsigned; has_sign : bit) return unsigned is
  begin
    return extended(value, has_sign, 24) & x"00";
  end function;

  function pick (which : bit_vector(1 downto 0); zero, one, two, three : unsigned)
    return unsigned is
  begin
    case which is
      when "00" => return zero;
      when "01" => return one;
      when "10" => return two;
      when "11" => return three;
    end case;
  end function;

  function combine (upper, lower : unsigned; subtracts : std_logic; carry : unsigned)
    return unsigned is
  begin
    if subtracts = '1' then
      return ('0' & upper) - lower - carry;
    end if;
    return ('0' & upper) + lower + carry;
  end function;

  signal bytes_only : std_logic;
  signal a_pins, b_pins, c_pins, d_pins, a_in, b_in, c_in, d_in : unsigned(15 downto 0);
  signal highs_now, lows_now, a_cross_now, b_cross_now : unsigned(15 downto 0);
  signal highs, lows, a_cross, b_cross : unsigned(15 downto 0);
  signal product_now, product : unsigned(31 downto 0);
  signal bot_upper, bot_lower, bot_next, bot_held : unsigned(15 downto 0);
  signal top_upper, top_lower, top_next, top_held : unsigned(15 downto 0);
  signal bot_sum, top_sum : unsigned(16 downto 0);
begin
  a_pins <= unsigned(A);
  b_pins <= unsigned(B);
  c_pins <= unsigned(C);
  d_pins <= unsigned(D);
  a_register : entity work.weft_dsp_register
    generic map (A_REG, NEG_TRIGGER) port map (CLK, CE, IRSTTOP, AHOLD, a_pins, a_in);
  b_register : entity work.weft_dsp_register
    generic map (B_REG, NEG_TRIGGER) port map (CLK, CE, IRSTBOT, BHOLD, b_pins, b_in);
  c_register : entity work.weft_dsp_register
    generic map (C_REG, NEG_TRIGGER) port map (CLK, CE, IRSTTOP, CHOLD, c_pins, c_in);
  d_register : entity work.weft_dsp_register
    generic map (D_REG, NEG_TRIGGER) port map (CLK, CE, IRSTBOT, DHOLD, d_pins, d_in);

  -- The low bytes carry a sign only when they stand alone.
  bytes_only <= to_stdulogic(MODE_8x8);
  highs_now <= times(a_in(15 downto 8), A_SIGNED, b_in(15 downto 8), B_SIGNED);
  lows_now <=
    times(a_in(7 downto 0), A_SIGNED and MODE_8x8, b_in(7 downto 0), B_SIGNED and MODE_8x8);
  a_cross_now <= times(a_in(15 downto 8), A_SIGNED, b_in(7 downto 0), '0');
  b_cross_now <= times(b_in(15 downto 8), B_SIGNED, a_in(7 downto 0), '0');
  product_now <= (highs & lows) + middle(a_cross, A_SIGNED) + middle(b_cross, B_SIGNED);
  highs_register : entity work.weft_dsp_register
    generic map (TOP_8x8_MULT_REG, NEG_TRIGGER)
    port map (CLK, CE, IRSTTOP, '0', highs_now, highs);
  lows_register : entity work.weft_dsp_register
    generic map (BOT_8x8_MULT_REG, NEG_TRIGGER)
    port map (CLK, CE, IRSTBOT, '0', lows_now, lows);
  a_cross_register : entity work.weft_dsp_register
    generic map (PIPELINE_16x16_MULT_REG1, NEG_TRIGGER)
    port map (CLK, CE, IRSTBOT, bytes_only, a_cross_now, a_cross);
  b_cross_register : entity work.weft_dsp_register
    generic map (PIPELINE_16x16_MULT_REG1, NEG_TRIGGER)
    port map (CLK, CE, IRSTTOP, bytes_only, b_cross_now, b_cross);
  product_top_register : entity work.weft_dsp_register
    generic map (PIPELINE_16x16_MULT_REG2, NEG_TRIGGER)
    port map (CLK, CE, IRSTBOT, bytes_only, product_now(31 downto 16), product(31 downto 16));
  product_bot_register : entity work.weft_dsp_register
    generic map (PIPELINE_16x16_MULT_REG2, NEG_TRIGGER)
    port map (CLK, CE, IRSTBOT, bytes_only, product_now(15 downto 0), product(15 downto 0));

  bot_upper <= d_in when BOTADDSUB_UPPERINPUT = '1' else bot_held;
  bot_lower <= pick(
    BOTADDSUB_LOWERINPUT, b_in, lows, product(15 downto 0), (15 downto 0 => SIGNEXTIN));
  bot_sum <= combine(
    bot_upper, bot_lower, ADDSUBBOT,
    pick(BOTADDSUB_CARRYSELECT, "0", "1", (0 => ACCUMCI), (0 => CI)));
  bot_next <= d_in when OLOADBOT = '1' else bot_sum(15 downto 0);
  bot_register : entity work.weft_dsp_register
    generic map ('1', NEG_TRIGGER) port map (CLK, CE, ORSTBOT, OHOLDBOT, bot_next, bot_held);
  O(15 downto 0) <=
    std_logic_vector(pick(BOTOUTPUT_SELECT, bot_next, bot_held, lows, product(15 downto 0)));

  top_upper <= c_in when TOPADDSUB_UPPERINPUT = '1' else top_held;
  top_lower <= pick(
    TOPADDSUB_LOWERINPUT, a_in, highs, product(31 downto 16), (15 downto 0 => bot_lower(15)));
  top_sum <= combine(
    top_upper, top_lower, ADDSUBTOP,
    pick(TOPADDSUB_CARRYSELECT, "0", "1", (0 => bot_sum(16)), (0 => bot_sum(16) xor ADDSUBBOT)));
  top_next <= c_in when OLOADTOP = '1' else top_sum(15 downto 0);
  top_register : entity work.weft_dsp_register
    generic map ('1', NEG_TRIGGER) port map (CLK, CE, ORSTTOP, OHOLDTOP, top_next, top_held);
  O(31 downto 16) <=
    std_logic_vector(pick(TOPOUTPUT_SELECT, top_next, top_held, highs, product(31 downto 16)));

  ACCUMCO <= top_sum(16);
  CO <= top_sum(16) xor ADDSUBTOP;
  SIGNEXTOUT <= top_lower(15);
end architecture;
