/** The one canvas for drawings that the server has laid out: schematics, clock trees and charts. */
export { Canvas, type CanvasHandle } from "./Canvas";
export { exportCommands } from "./export";
export { zoomCommands, ZoomButtons } from "./zoom";
