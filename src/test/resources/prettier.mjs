// Formats each line of standard input, a JSON array of a file name and a text, with Prettier's defaults.
import { createRequire } from "node:module";
import { createInterface } from "node:readline";

const prettier = createRequire(import.meta.url)(process.argv[2]);
for await (const line of createInterface({ input: process.stdin })) {
  const [filepath, text] = JSON.parse(line);
  console.log(JSON.stringify(await prettier.format(text, { filepath })));
}
