import { FileCode, Image as ImageIcon } from "lucide-preact";
import { theme, type Command } from "../shell";

const PIXELS_PER_UNIT = 2;

/** Browsers refuse larger bitmaps. */
const LONGEST_SIDE = 16000;
const MOST_PIXELS = 100e6;

function download(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function asPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const { width, height } = image;
  const scale = Math.min(
    PIXELS_PER_UNIT,
    LONGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  const bitmap = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  bitmap.getContext("2d")?.drawImage(image, 0, 0, bitmap.width, bitmap.height);
  return bitmap.convertToBlob();
}

/** Commands that save a drawing, which a function fetches with its colours in it. */
export function exportCommands(
  name: string,
  fetchSvg: (dark: boolean) => Promise<string>,
): Command[] {
  const svg = () => fetchSvg(theme.value === "dark");
  return [
    {
      id: "canvas.svg",
      title: "Export as SVG",
      icon: FileCode,
      group: "Drawing",
      run: async () => download(`${name}.svg`, new Blob([await svg()], { type: "image/svg+xml" })),
    },
    {
      id: "canvas.png",
      title: "Export as PNG",
      icon: ImageIcon,
      group: "Drawing",
      run: async () => download(`${name}.png`, await asPng(await svg())),
    },
  ];
}
