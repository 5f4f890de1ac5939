context ieee_bit_context is
  library ieee;
  use ieee.numeric_bit.all;
end context;
