-- Weft's own: the arithmetic behind fixed_generic_pkg, written once for both signs.
use std.textio.all;
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.fixed_float_types.all;
use ieee.weft_digits.all;

package weft_fixed is
  -- The bit at index i weighs 2 ** i.
  type word is array (integer range <>) of std_ulogic;
  type number_kind is (without_sign, with_sign);

  -- Between vectors and words.
  function placed (bits : std_ulogic_vector; low : integer) return word;
  function bits_of (arg : word) return std_ulogic_vector;

  -- The sign bit, and the top of a range.
  function sign_of (arg : word; kind : number_kind) return std_ulogic;
  function largest (kind : number_kind; high, low : integer) return word;

  -- The bits between two indices, extended at either end.
  function window (arg : word; kind : number_kind; high, low : integer) return word;

  -- Conversions that round and saturate.
  function resized (
    arg : word; kind : number_kind; high, low : integer;
    overflow_style : fixed_overflow_style_type; round_style : fixed_round_style_type)
    return word;
  function from_real (
    arg : real; kind : number_kind; high, low : integer;
    overflow_style : fixed_overflow_style_type; round_style : fixed_round_style_type;
    guard_bits : natural) return word;
  function real_of (arg : word; kind : number_kind) return real;

  -- A value in a format that holds it, another value, and their sum.
  function aligned (arg, other : word; kind : number_kind) return signed;

  -- Arithmetic. A division by zero saturates.
  function sum (l, r : word; kind : number_kind) return word;
  function difference (l, r : word; kind : number_kind) return word;
  function negation (arg : word) return word;
  function magnitude (arg : word; kind : number_kind) return word;
  function product (l, r : word; kind : number_kind) return word;
  function quotient (
    l, r : word; kind : number_kind; round_style : fixed_round_style_type; guard_bits : natural)
    return word;
  function remainder_of (l, r : word; kind : number_kind) return word;
  function modulus_of (l, r : word; overflow_style : fixed_overflow_style_type) return word;

  -- One of two values, in a format that holds both.
  function chosen (l, r : word; kind : number_kind; takes_left : boolean) return word;

  -- The format of the result of an operation.
  function result_high (
    high, low : integer; operation : character; high2, low2 : integer; kind : number_kind)
    return integer;
  function result_low (
    high, low : integer; operation : character; high2, low2 : integer; kind : number_kind)
    return integer;

  -- The index of the first bit that matches; the one past the end if none does.
  function first_match (arg : word; y : std_ulogic; from_left : boolean) return integer;

  -- Text, with a point after index 0.
  function image (arg : word; kind : number_kind; digit_bits : positive) return string;
  function value_of (digits : string; digit_bits : positive; high, low : integer) return word;
  function value_of (digits : string; digit_bits : positive) return word;
  procedure take (
    l : inout line; kind : number_kind; digit_bits : positive; value : out word;
    good : out boolean);
end package;
