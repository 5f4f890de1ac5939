# Constraints, so that Tcl and the timing exceptions are trained too.
create_clock -name clk -period 30 [get_ports clk]
set_input_delay -clock clk 2 [get_ports {bus*}]
set_output_delay -clock clk 2 [all_outputs]
set_false_path -from [get_ports reset_n]
set_multicycle_path 2 -from [get_cells {a[*]}]
