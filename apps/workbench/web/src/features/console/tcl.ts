/** A text as one word of Tcl, in which nothing is substituted. */
export function word(text: string): string {
  if (/^[\w./:=,+@%-]+$/.test(text)) {
    return text;
  }
  if (!/[{}\p{Cc}]|\\$/u.test(text)) {
    return `{${text}}`;
  }
  const code = (control: string) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return text.replace(/[ "$;[\\\]{}#]/g, "\\$&").replace(/\p{Cc}/gu, code);
}

/** A command with exactly these words. */
export function command(...words: string[]): string {
  return words.map(word).join(" ");
}
