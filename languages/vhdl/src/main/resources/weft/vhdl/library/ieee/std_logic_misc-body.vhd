package body std_logic_misc is
  -- What each strength drives for 0, for 1 and for an unknown.
  type levels is array (strength) of std_ulogic;
  constant low : levels := "00L0ZLLZ0L";
  constant high : levels := "1H1Z1HZHH1";
  constant unknown : levels := "XXXXXWWWWW";

  function strength_map (input : std_ulogic; strn : strength) return std_logic is
  begin
    if to_x01(input) = '1' then
      return high(strn);
    elsif to_x01(input) = '0' then
      return low(strn);
    elsif input = 'U' then
      return 'U';
    end if;
    return unknown(strn);
  end function;

  function strength_map_z (input : std_ulogic; strn : strength) return std_logic is
  begin
    if input = 'Z' then
      return 'Z';
    end if;
    return strength_map(input, strn);
  end function;

  function drive (v : std_ulogic_vector) return std_logic_vector is
    constant result : std_logic_vector(v'length - 1 downto 0) := v;
  begin
    return result;
  end function;

  function sense (v : std_ulogic; vz, vu, vdc : std_ulogic) return std_logic is
  begin
    case v is
      when 'Z' => return vz;
      when 'U' => return vu;
      when '-' => return vdc;
      when others => return v;
    end case;
  end function;

  function sense (v : std_ulogic_vector; vz, vu, vdc : std_ulogic) return std_ulogic_vector is
    variable result : std_ulogic_vector(v'length - 1 downto 0) := v;
  begin
    for i in result'range loop
      result(i) := sense(result(i), vz, vu, vdc);
    end loop;
    return result;
  end function;

  -- A value whose flag is false gives '0'.
  function std_ulogictobit (
    v : std_ulogic; vx, vz, vu, vdc : bit := '0';
    xflag, zflag, uflag, dcflag : boolean := false) return bit is
  begin
    case v is
      when 'Z' => return vz and bit'val(boolean'pos(zflag));
      when 'U' => return vu and bit'val(boolean'pos(uflag));
      when '-' => return vdc and bit'val(boolean'pos(dcflag));
      when others => return to_bit(v, vx and bit'val(boolean'pos(xflag)));
    end case;
  end function;

  function std_ulogic_vectortobit_vector (
    v : std_ulogic_vector; vx, vz, vu, vdc : bit := '0';
    xflag, zflag, uflag, dcflag : boolean := false) return bit_vector is
    constant bits : std_ulogic_vector(v'length - 1 downto 0) := v;
    variable result : bit_vector(bits'range);
  begin
    for i in result'range loop
      result(i) := std_ulogictobit(bits(i), vx, vz, vu, vdc, xflag, zflag, uflag, dcflag);
    end loop;
    return result;
  end function;

  function std_logic_vectortobit_vector (
    v : std_logic_vector; vx, vz, vu, vdc : bit := '0';
    xflag, zflag, uflag, dcflag : boolean := false) return bit_vector is
  begin
    return std_ulogic_vectortobit_vector(v, vx, vz, vu, vdc, xflag, zflag, uflag, dcflag);
  end function;

  function fun_buf3s (input, enable : ux01; strn : strength) return std_logic is
  begin
    if enable = '1' then
      return strength_map(input, strn);
    elsif enable = '0' then
      return 'Z';
    end if;
    return strength_map(enable, strn);
  end function;

  function fun_buf3sl (input, enable : ux01; strn : strength) return std_logic is
  begin
    return fun_buf3s(input, not enable, strn);
  end function;

  function fun_mux2x1 (input0, input1, sel : ux01) return ux01 is
  begin
    return (input0 and not sel) or (input1 and sel) or (input0 and input1);
  end function;

  function fun_maj23 (input0, input1, input2 : ux01) return ux01 is
  begin
    return (input0 and input1) or (input0 and input2) or (input1 and input2);
  end function;

  function fun_wiredx (input0, input1 : std_ulogic) return std_logic is
  begin
    return resolved(input0 & input1);
  end function;
end package body;
