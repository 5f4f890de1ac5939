import js from "@eslint/js";
import typescript from "typescript-eslint";

const asText = "Names and source text are shown as text, never as markup.";

export default typescript.config(
  { ignores: ["target"] },
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      curly: "error",
      eqeqeq: "error",
      "no-restricted-syntax": [
        "error",
        { selector: "JSXAttribute[name.name='dangerouslySetInnerHTML']", message: asText },
        {
          selector: "MemberExpression[property.name=/^(innerHTML|outerHTML|insertAdjacentHTML)$/]",
          message: asText,
        },
      ],
    },
  },
);
