/** The controls that give all views one look. Plain classes are in styles/controls.css. */
export * from "./controls";
export * from "./format";
export * from "./overlays";
export * from "./states";
export * from "./VirtualList";
export * from "./Select";
export * from "./SuggestInput";
export * from "./TextInput";
