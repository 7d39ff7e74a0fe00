// Puts subsets of the fonts, with their licences, in the build. MathML needs a maths font, which few devices have, and
// labels are laid out for the text font's widths.
import { copyFile, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import subsetFont from "subset-font";

const output = process.env.TRUNK_STAGING_DIR;

const range = (first, last) => String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
// Marks that no heading or formula uses are left to the fallback font, since several bring a dozen stretched forms.
const ascii = range(0x20, 0x7e).replace(/[[\]{}|\\<>^~`@$#*_"]/g, "");
const italicLatin = range(0x1d434, 0x1d467) + "ℎ";
const greek = "αβγδεθλμνπρστφψϕΔΣ";
const italicGreek = "𝛼𝛽𝛾𝛿𝜀𝜃𝜆𝜇𝜈𝜋𝜌𝜎𝜏𝜑𝜓𝜙𝛥𝛴";
const signs = "√×−≤≥²³⁴∞⊥°′’";

async function add(family, variant, name, characters) {
  const font = await readFile(`node_modules/@fontsource/${family}/files/${family}-${variant}-normal.woff2`);
  const options = { targetFormat: "woff2", noHinting: true, keepFeatures: ["kern", "tnum"] };
  await writeFile(join(output, `${name}.woff2`), await subsetFont(font, characters, options));
}

await add("stix-two-math", "latin-400", "math", ascii + italicLatin + greek + italicGreek + signs);
// style/fonts.css has the same ranges.
const scripts = {
  latin: range(0x20, 0xff) + range(0x2010, 0x203a) + "↑↓−",
  "latin-ext": range(0x100, 0x17f),
  greek: range(0x391, 0x3d5),
};
for (const weight of [400, 600]) {
  for (const [script, characters] of Object.entries(scripts)) await add("source-sans-3", `${script}-${weight}`, `text-${script}-${weight}`, characters);
}
for (const [family, name] of [["stix-two-math", "math"], ["source-sans-3", "text"]]) {
  await copyFile(`node_modules/@fontsource/${family}/LICENSE`, join(output, `${name}-font-licence.txt`));
}
