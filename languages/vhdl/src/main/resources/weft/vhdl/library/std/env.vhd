-- Control of a simulation. Hardware has none to stop, so the procedures do nothing.

package env is
  procedure stop;
  procedure stop (status : integer);
  procedure finish;
  procedure finish (status : integer);
  impure function resolution_limit return delay_length;
end package;
