"""Puts every port of a design behind a register, on four pins in all."""

from collections.abc import Sequence

from weftbench.cache import cached, digest
from weftbench.designs import Design, Sources
from weftbench.netlist import Port

TOP = "registered"

# Each input bit is a function of its own past, so that no tool can merge a register of the design
# with the next stage. Outputs are loaded, not XORed, lest one that is X erase the others.
TEMPLATE = """\
module {top} (input clk, input serial_in, input load, output serial_out);
  reg [{inputs}:0] stimulus;
  wire [{outputs}-1:0] response;
  reg [{outputs}-1:0] captured;
  reg [{outputs}-1:0] chain;
  always @(posedge clk) begin
    stimulus <= {{stimulus[{inputs}-1:0], serial_in}} ^ stimulus;
    captured <= response;
    chain <= load ? captured : chain << 1;
  end
  assign serial_out = chain[{outputs}-1];
  {instance}
endmodule
"""


def instantiate(design: Design, ports: Sequence[Port]) -> tuple[str, int, int]:
    """An instance on the nets clk, stimulus and response, and the widths of the last two."""
    used = {"input": 0, "output": 0}
    connections = []
    for port in ports:
        net = "clk"
        if port.name not in design.clocks:
            vector = "stimulus" if port.direction == "input" else "response"
            net = f"{vector}[{used[port.direction]} +: {port.width}]"
            used[port.direction] += port.width
        connections.append(f"    .{port.name}({net})")
    overrides = ", ".join(f".{name}({value})" for name, value in design.parameters.items())
    head = f"{design.top} #({overrides})" if overrides else design.top
    return head + " inner (\n" + ",\n".join(connections) + ");", used["input"], used["output"]


def wrap(design: Design, ports: Sequence[Port]) -> Sources:
    instance, inputs, outputs = instantiate(design, ports)
    text = TEMPLATE.format(top=TOP, inputs=inputs, outputs=outputs, instance=instance)
    name = f"wrappers/{design.name}-{digest(text)}"
    folder = cached(name, lambda draft: (draft / f"{TOP}.v").write_text(text))
    return design.sources().under(TOP, folder / f"{TOP}.v")
