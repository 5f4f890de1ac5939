
  -- The same for the class of a floating-point number.
  function bits_of (value : valid_fpstate) return std_ulogic_vector is
  begin
    return bits_of(valid_fpstate'pos(value));
  end;

  function show (value : valid_fpstate) return string is
  begin
    return valid_fpstate'image(value);
  end;
