// The ports and parameters of the iCE40 blocks that have no model: their outputs are undriven.

module SB_PLL40_CORE #(
    parameter FEEDBACK_PATH = "SIMPLE",
    parameter DELAY_ADJUSTMENT_MODE_FEEDBACK = "FIXED",
    parameter DELAY_ADJUSTMENT_MODE_RELATIVE = "FIXED",
    parameter SHIFTREG_DIV_MODE = 2'd0,
    parameter FDA_FEEDBACK = 4'd0, FDA_RELATIVE = 4'd0,
    parameter PLLOUT_SELECT = "GENCLK",
    parameter DIVR = 4'd0, DIVF = 7'd0, DIVQ = 3'd0,
    parameter FILTER_RANGE = 3'd0,
    parameter ENABLE_ICEGATE = 1'b0,
    parameter TEST_MODE = 1'b0,
    parameter EXTERNAL_DIVIDE_FACTOR = 1
) (
    input REFERENCECLK,
    output PLLOUTCORE, PLLOUTGLOBAL,
    input EXTFEEDBACK,
    input [7:0] DYNAMICDELAY,
    output LOCK,
    input BYPASS, RESETB, LATCHINPUTVALUE,
    output SDO,
    input SDI, SCLK
);
endmodule

module SB_PLL40_PAD #(
    parameter FEEDBACK_PATH = "SIMPLE",
    parameter DELAY_ADJUSTMENT_MODE_FEEDBACK = "FIXED",
    parameter DELAY_ADJUSTMENT_MODE_RELATIVE = "FIXED",
    parameter SHIFTREG_DIV_MODE = 2'd0,
    parameter FDA_FEEDBACK = 4'd0, FDA_RELATIVE = 4'd0,
    parameter PLLOUT_SELECT = "GENCLK",
    parameter DIVR = 4'd0, DIVF = 7'd0, DIVQ = 3'd0,
    parameter FILTER_RANGE = 3'd0,
    parameter ENABLE_ICEGATE = 1'b0,
    parameter TEST_MODE = 1'b0,
    parameter EXTERNAL_DIVIDE_FACTOR = 1
) (
    input PACKAGEPIN,
    output PLLOUTCORE, PLLOUTGLOBAL,
    input EXTFEEDBACK,
    input [7:0] DYNAMICDELAY,
    output LOCK,
    input BYPASS, RESETB, LATCHINPUTVALUE,
    output SDO,
    input SDI, SCLK
);
endmodule

module SB_PLL40_2_PAD #(
    parameter FEEDBACK_PATH = "SIMPLE",
    parameter DELAY_ADJUSTMENT_MODE_FEEDBACK = "FIXED",
    parameter DELAY_ADJUSTMENT_MODE_RELATIVE = "FIXED",
    parameter SHIFTREG_DIV_MODE = 2'd0,
    parameter FDA_FEEDBACK = 4'd0, FDA_RELATIVE = 4'd0,
    parameter PLLOUT_SELECT_PORTB = "GENCLK",
    parameter DIVR = 4'd0, DIVF = 7'd0, DIVQ = 3'd0,
    parameter FILTER_RANGE = 3'd0,
    parameter ENABLE_ICEGATE_PORTA = 1'b0, ENABLE_ICEGATE_PORTB = 1'b0,
    parameter TEST_MODE = 1'b0,
    parameter EXTERNAL_DIVIDE_FACTOR = 1
) (
    input PACKAGEPIN,
    output PLLOUTCOREA, PLLOUTGLOBALA, PLLOUTCOREB, PLLOUTGLOBALB,
    input EXTFEEDBACK,
    input [7:0] DYNAMICDELAY,
    output LOCK,
    input BYPASS, RESETB, LATCHINPUTVALUE,
    output SDO,
    input SDI, SCLK
);
endmodule

module SB_PLL40_2F_CORE #(
    parameter FEEDBACK_PATH = "SIMPLE",
    parameter DELAY_ADJUSTMENT_MODE_FEEDBACK = "FIXED",
    parameter DELAY_ADJUSTMENT_MODE_RELATIVE = "FIXED",
    parameter SHIFTREG_DIV_MODE = 2'd0,
    parameter FDA_FEEDBACK = 4'd0, FDA_RELATIVE = 4'd0,
    parameter PLLOUT_SELECT_PORTA = "GENCLK", PLLOUT_SELECT_PORTB = "GENCLK",
    parameter DIVR = 4'd0, DIVF = 7'd0, DIVQ = 3'd0,
    parameter FILTER_RANGE = 3'd0,
    parameter ENABLE_ICEGATE_PORTA = 1'b0, ENABLE_ICEGATE_PORTB = 1'b0,
    parameter TEST_MODE = 1'b0,
    parameter EXTERNAL_DIVIDE_FACTOR = 1
) (
    input REFERENCECLK,
    output PLLOUTCOREA, PLLOUTGLOBALA, PLLOUTCOREB, PLLOUTGLOBALB,
    input EXTFEEDBACK,
    input [7:0] DYNAMICDELAY,
    output LOCK,
    input BYPASS, RESETB, LATCHINPUTVALUE,
    output SDO,
    input SDI, SCLK
);
endmodule

module SB_PLL40_2F_PAD #(
    parameter FEEDBACK_PATH = "SIMPLE",
    parameter DELAY_ADJUSTMENT_MODE_FEEDBACK = "FIXED",
    parameter DELAY_ADJUSTMENT_MODE_RELATIVE = "FIXED",
    parameter SHIFTREG_DIV_MODE = 2'd0,
    parameter FDA_FEEDBACK = 4'd0, FDA_RELATIVE = 4'd0,
    parameter PLLOUT_SELECT_PORTA = "GENCLK", PLLOUT_SELECT_PORTB = "GENCLK",
    parameter DIVR = 4'd0, DIVF = 7'd0, DIVQ = 3'd0,
    parameter FILTER_RANGE = 3'd0,
    parameter ENABLE_ICEGATE_PORTA = 1'b0, ENABLE_ICEGATE_PORTB = 1'b0,
    parameter TEST_MODE = 1'b0,
    parameter EXTERNAL_DIVIDE_FACTOR = 1
) (
    input PACKAGEPIN,
    output PLLOUTCOREA, PLLOUTGLOBALA, PLLOUTCOREB, PLLOUTGLOBALB,
    input EXTFEEDBACK,
    input [7:0] DYNAMICDELAY,
    output LOCK,
    input BYPASS, RESETB, LATCHINPUTVALUE,
    output SDO,
    input SDI, SCLK
);
endmodule

module SB_HFOSC #(
    parameter TRIM_EN = "0b0",
    parameter CLKHF_DIV = "0b00"
) (
    input TRIM0, TRIM1, TRIM2, TRIM3, TRIM4, TRIM5, TRIM6, TRIM7, TRIM8, TRIM9,
    input CLKHFPU, CLKHFEN,
    output CLKHF
);
endmodule

module SB_LFOSC (
    input CLKLFPU, CLKLFEN,
    output CLKLF
);
endmodule

module SB_WARMBOOT (
    input BOOT, S1, S0
);
endmodule

module SB_RGBA_DRV #(
    parameter CURRENT_MODE = "0b0",
    parameter RGB0_CURRENT = "0b000000",
    parameter RGB1_CURRENT = "0b000000",
    parameter RGB2_CURRENT = "0b000000"
) (
    input CURREN, RGBLEDEN, RGB0PWM, RGB1PWM, RGB2PWM,
    output RGB0, RGB1, RGB2
);
endmodule

module SB_RGB_DRV #(
    parameter CURRENT_MODE = "0b0",
    parameter RGB0_CURRENT = "0b000000",
    parameter RGB1_CURRENT = "0b000000",
    parameter RGB2_CURRENT = "0b000000"
) (
    input RGBLEDEN, RGB0PWM, RGB1PWM, RGB2PWM, RGBPU,
    output RGB0, RGB1, RGB2
);
endmodule

module SB_LED_DRV_CUR (
    input EN,
    output LEDPU
);
endmodule

module SB_LEDDA_IP (
    input LEDDCS, LEDDCLK,
    input LEDDDAT7, LEDDDAT6, LEDDDAT5, LEDDDAT4, LEDDDAT3, LEDDDAT2, LEDDDAT1, LEDDDAT0,
    input LEDDADDR3, LEDDADDR2, LEDDADDR1, LEDDADDR0,
    input LEDDDEN, LEDDEXE, LEDDRST,
    output PWMOUT0, PWMOUT1, PWMOUT2, LEDDON
);
endmodule

module SB_I2C #(
    parameter I2C_SLAVE_INIT_ADDR = "0b1111100001",
    parameter BUS_ADDR74 = "0b0001"
) (
    input SBCLKI, SBRWI, SBSTBI,
    input SBADRI7, SBADRI6, SBADRI5, SBADRI4, SBADRI3, SBADRI2, SBADRI1, SBADRI0,
    input SBDATI7, SBDATI6, SBDATI5, SBDATI4, SBDATI3, SBDATI2, SBDATI1, SBDATI0,
    input SCLI, SDAI,
    output SBDATO7, SBDATO6, SBDATO5, SBDATO4, SBDATO3, SBDATO2, SBDATO1, SBDATO0,
    output SBACKO, I2CIRQ, I2CWKUP, SCLO, SCLOE, SDAO, SDAOE
);
endmodule

module SB_SPI #(
    parameter BUS_ADDR74 = "0b0000"
) (
    input SBCLKI, SBRWI, SBSTBI,
    input SBADRI7, SBADRI6, SBADRI5, SBADRI4, SBADRI3, SBADRI2, SBADRI1, SBADRI0,
    input SBDATI7, SBDATI6, SBDATI5, SBDATI4, SBDATI3, SBDATI2, SBDATI1, SBDATI0,
    input MI, SI, SCKI, SCSNI,
    output SBDATO7, SBDATO6, SBDATO5, SBDATO4, SBDATO3, SBDATO2, SBDATO1, SBDATO0,
    output SBACKO, SPIIRQ, SPIWKUP, SO, SOE, MO, MOE, SCKO, SCKOE,
    output MCSNO3, MCSNO2, MCSNO1, MCSNO0, MCSNOE3, MCSNOE2, MCSNOE1, MCSNOE0
);
endmodule

module SB_FILTER_50NS (
    input FILTERIN,
    output FILTEROUT
);
endmodule
