-- The attributes that designs written for Design Compiler expect to find declared.

package attributes is
  -- Encodings and registers
  attribute async_set_reset : string;
  attribute async_set_reset_local : string;
  attribute async_set_reset_local_all : string;
  attribute enum_encoding : string;
  attribute infer_multibit : string;
  attribute infer_mux : string;
  attribute one_cold : string;
  attribute one_hot : string;
  attribute state_vector : string;
  attribute sync_set_reset : string;
  attribute sync_set_reset_local : string;
  attribute sync_set_reset_local_all : string;

  -- Structure
  attribute add_ops : string;
  attribute dont_merge_with : string;
  attribute dont_touch : boolean;
  attribute dont_touch_network : boolean;
  attribute equal : boolean;
  attribute flatten : boolean;
  attribute implementation : string;
  attribute logic_one : boolean;
  attribute logic_zero : boolean;
  attribute map_to_module : string;
  attribute may_merge_with : string;
  attribute opposite : boolean;
  attribute ops : string;
  attribute unconnected : boolean;

  -- Constraints
  attribute arrival : real;
  attribute drive_strength : real;
  attribute fall_arrival : real;
  attribute fall_drive : real;
  attribute load : real;
  attribute max_area : real;
  attribute max_delay : real;
  attribute max_fall_delay : real;
  attribute max_rise_delay : real;
  attribute max_transition : real;
  attribute min_delay : real;
  attribute min_fall_delay : real;
  attribute min_rise_delay : real;
  attribute rise_arrival : real;
  attribute rise_drive : real;
end package;
