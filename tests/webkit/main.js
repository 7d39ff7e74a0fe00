// Takes the main journey in WebKit. Then opens every example there and in Chromium, and compares their results with the command line's.
import assert from "node:assert/strict";
import { examples, visit } from "../../scripts/lib/site.js";
import { until, withWebKit } from "./driver.js";
import { journey } from "./journey.js";
import { READ, assertSameOnCommandLine } from "./results.js";

await withWebKit((webKit) => visit(async (browser, url) => {
  await journey(webKit, url);
  console.log("The main journey works in WebKit.");

  const page = await browser.newPage();
  const all = await examples(page, url);
  for (const { name, fragment } of all) {
    for (const address of ["about:blank", url + fragment]) await Promise.all([page.goto(address), webKit.open(address)]);
    const inWebKit = await until(() => webKit.run(READ), name);
    assert.deepEqual(inWebKit, await until(() => page.evaluate(`(() => { ${READ} })()`), name), name);
    assertSameOnCommandLine(inWebKit, fragment);
  }
  console.log(`${all.length} examples agree in WebKit, in Chromium and on the command line.`);
}));
