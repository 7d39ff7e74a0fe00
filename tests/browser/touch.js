/** Puts a finger on the element, moves it by each offset in turn, and lifts it. `after` runs at each stop. */
export async function touchDrag(page, element, offsets, after = async () => {}) {
  await element.evaluate((own) => own.scrollIntoView({ block: "center" }));
  await page.waitForTimeout(300);
  const box = await element.boundingBox();
  const session = await page.context().newCDPSession(page);
  const touch = (type, [dx, dy]) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x: box.x + box.width / 2 + dx, y: box.y + box.height / 2 + dy }] });
  await touch("touchStart", [0, 0]);
  for (const offset of offsets) {
    await touch("touchMove", offset);
    await page.waitForTimeout(40);
    await after();
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}
