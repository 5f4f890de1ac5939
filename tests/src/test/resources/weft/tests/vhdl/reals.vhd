-- Reports each function and constant of math_real to five decimal places.
library ieee;
use ieee.math_real.all;

entity reals is
end;

architecture calls of reals is
  function show (values : real_vector) return string is
  begin
    if values'length = 0 then
      return "";
    end if;
    return " " & integer'image(integer(values(values'left) * 1.0e5))
      & show(values(values'left + 1 to values'right));
  end;

  constant samples : real_vector := (-2.5, -1.0, -0.3, 0.5, 0.75, 1.5, 2.0, 3.7);
begin
  assert false report "@0" & show((
    math_e, math_1_over_e, math_pi, math_2_pi, math_1_over_pi, math_pi_over_2, math_pi_over_3,
    math_pi_over_4, math_3_pi_over_2, math_log_of_2, math_log_of_10, math_log2_of_e,
    math_log10_of_e, math_sqrt_2, math_1_over_sqrt_2, math_sqrt_pi, math_deg_to_rad,
    math_rad_to_deg)) severity error;

  each : for i in samples'range generate
    constant x : real := samples(i);
  begin
    assert false report "@1" & show((
      x, sign(x), ceil(x), floor(x), round(x), trunc(x), x mod 0.7, x mod (-1.3),
      realmax(x, 0.6), realmin(x, 0.6))) severity error;
    assert false report "@2" & show((
      x, sqrt(abs x), cbrt(x), exp(x), log(abs x), log2(abs x), log10(abs x), log(abs x, 3.0),
      3 ** x, 1.7 ** x)) severity error;
    assert false report "@3" & show((
      x, sin(x), cos(x), tan(x), arcsin(x / 4.0), arccos(x / 4.0), arctan(x), arctan(x, -0.9),
      sinh(x), cosh(x), tanh(x), arcsinh(x), arccosh(1.0 + abs x), arctanh(x / 4.0)))
      severity error;
  end generate;
end;
