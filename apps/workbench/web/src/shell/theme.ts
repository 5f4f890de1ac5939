import { stored } from "./stored";

const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";

export const theme = stored<"light" | "dark">("theme", system);

theme.subscribe((name) => (document.documentElement.dataset["theme"] = name));

export function toggleTheme(): void {
  theme.value = theme.value === "dark" ? "light" : "dark";
}
