-- A body for the black box, which reports what each instance gives it.
library ieee;
use ieee.std_logic_1164.all;

entity box is
  generic (width : integer; label_text : string := "wide"; scale : real := 1.5);
  port (d : in std_logic_vector(width - 1 downto 0); q : out std_logic_vector(width - 1 downto 0));
end;

architecture reporting of box is
begin
  assert false
    report label_text & " " & to_string(d'length) & " " & to_string(integer(10.0 * scale))
    severity note;
end;

library ieee;
use ieee.std_logic_1164.all;

entity bench is
end;

architecture idle of bench is
begin
  inner : entity work.boxes port map (d => "0000000");
end;
