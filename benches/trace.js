// Times each input event from the browser's own trace: all main-thread work from the event to the frame that shows it.

const CATEGORIES = ["devtools.timeline", "disabled-by-default-devtools.timeline"];

/** Runs `act`, and returns the elapsed and the processor milliseconds for each event of this type. */
export async function timeEvents(browser, page, type, act) {
  await browser.startTracing(page, { categories: CATEGORIES });
  await act();
  const events = JSON.parse(await browser.stopTracing()).traceEvents.sort((a, b) => a.ts - b.ts);
  const inputs = events.filter((event) => event.name === "EventDispatch" && event.args.data.type === type);
  const own = events.filter((event) => event.pid === inputs[0].pid && event.tid === inputs[0].tid && event.dur);
  const [tasks, commits] = ["RunTask", "Commit"].map((name) => own.filter((event) => event.name === name));
  return inputs.map((input) => {
    const shown = commits.find((commit) => commit.ts > input.ts) ?? input;
    const busy = tasks.filter((task) => task.ts + task.dur >= input.ts && task.ts <= shown.ts);
    const total = (member) => busy.reduce((sum, task) => sum + (task[member] ?? 0), 0) / 1000;
    return { elapsed: total("dur"), processor: total("tdur") };
  });
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}
