
  -- The same for one type of vector.
  function placed (bits : std_ulogic_vector; low : integer) return VECTOR_TYPE is
    variable result : VECTOR_TYPE(low + bits'length - 1 downto low);
  begin
    for i in bits'range loop
      result(low + i) := TO_ELEMENT(bits(i));
    end loop;
    return result;
  end;

  function bits_of (value : VECTOR_TYPE) return std_ulogic_vector is
    constant elements : VECTOR_TYPE(value'length - 1 downto 0) := value;
    variable result : std_ulogic_vector(elements'range);
  begin
    for i in elements'range loop
      result(i downto i) := bits_of(elements(i));
    end loop;
    return result;
  end;

  function show (value : VECTOR_TYPE) return string is
  begin
    return to_string(bits_of(value)) & " from " & show(value'left) & " to " & show(value'right);
  end;
