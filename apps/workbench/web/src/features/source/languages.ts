import { StreamLanguage, type StreamParser } from "@codemirror/language";
import { tcl } from "@codemirror/legacy-modes/mode/tcl";
import { verilog } from "@codemirror/legacy-modes/mode/verilog";
import { vhdl } from "@codemirror/legacy-modes/mode/vhdl";
import type { Extension } from "@codemirror/state";

const log: StreamParser<unknown> = {
  token(stream) {
    if (stream.sol()) {
      if (stream.match(/^@E: \w+/)) {
        return "invalid";
      }
      if (stream.match(/^@W: \w+/)) {
        return "number";
      }
      if (stream.match(/^@N: \w+/)) {
        return "typeName";
      }
      if (stream.match(/^(@I::.*|[-*]{4,}.*)/)) {
        return "comment";
      }
      if (stream.match(/^#.*/)) {
        return "heading";
      }
    }
    stream.skipToEnd();
    return null;
  },
};

const PARSERS: [RegExp, StreamParser<unknown>][] = [
  [/\.(v|vh|sv|svh|vm|vqm|inc)$/i, verilog],
  [/\.(vhd|vhdl|vhm)$/i, vhdl],
  [/\.(tcl|prj|[fsxclp]dc|scf|pcf)$/i, tcl],
  [/\.(srr|areasrr|rpt|ta)$/i, log],
];

export function languageOf(path: string): Extension {
  const parser = PARSERS.find(([ending]) => ending.test(path))?.[1];
  return parser ? StreamLanguage.define(parser) : [];
}
