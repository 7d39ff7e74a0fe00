// Puts a small subset of STIX Two Math, with its licence, in the build. MathML needs a maths font, and few devices have one.
import { copyFile, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import subsetFont from "subset-font";

const source = "node_modules/@fontsource/stix-two-math";
const output = process.env.TRUNK_STAGING_DIR;

const range = (first, last) => String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
// Marks that no heading or formula uses are left to the fallback font, since several bring a dozen stretched forms.
const ascii = range(0x20, 0x7e).replace(/[[\]{}|\\<>^~`@$#*_"]/g, "");
const italicLatin = range(0x1d434, 0x1d467) + "ℎ";
const greek = "αβγδεθλμνπρστφψϕΔΣ";
const italicGreek = "𝛼𝛽𝛾𝛿𝜀𝜃𝜆𝜇𝜈𝜋𝜌𝜎𝜏𝜑𝜓𝜙𝛥𝛴";
const signs = "√×−≤≥²³⁴∞⊥°′’";

const font = await readFile(join(source, "files/stix-two-math-latin-400-normal.woff2"));
const options = { targetFormat: "woff2", noHinting: true, keepFeatures: ["kern"] };
await writeFile(join(output, "math.woff2"), await subsetFont(font, ascii + italicLatin + greek + italicGreek + signs, options));
await copyFile(join(source, "LICENSE"), join(output, "math-font-licence.txt"));
