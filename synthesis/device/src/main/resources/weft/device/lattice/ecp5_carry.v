// Two bits of a carry chain. A stage passes the carry on where its table is 1, and elsewhere makes
// the one that four rows of the same table give.
module CCU2C (input CIN, A0, B0, C0, D0, A1, B1, C1, D1, output S0, S1, COUT);
  parameter [15:0] INIT0 = 16'h0;
  parameter [15:0] INIT1 = 16'h0;
  parameter INJECT1_0 = "YES";
  parameter INJECT1_1 = "YES";

  wire passes0, passes1, makes0, makes1;
  LUT4 #(.INIT(INIT0)) pass0 (.A(A0), .B(B0), .C(C0), .D(D0), .Z(passes0));
  LUT4 #(.INIT({4{INIT0[3:0]}})) make0 (.A(A0), .B(B0), .C(1'b0), .D(1'b0), .Z(makes0));
  LUT4 #(.INIT(INIT1)) pass1 (.A(A1), .B(B1), .C(C1), .D(D1), .Z(passes1));
  LUT4 #(.INIT({4{INIT1[3:0]}})) make1 (.A(A1), .B(B1), .C(1'b0), .D(1'b0), .Z(makes1));

  wire middle = passes0 ? CIN : INJECT1_0 == "NO" && makes0;
  assign COUT = passes1 ? middle : INJECT1_1 == "NO" && makes1;
  assign S0 = passes0 ^ (INJECT1_0 == "NO" && CIN);
  assign S1 = passes1 ^ (INJECT1_1 == "NO" && middle);
endmodule
