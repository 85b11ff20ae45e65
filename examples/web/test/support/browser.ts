import { afterAll, beforeAll, describe, expect, onTestFinished } from "vitest";
import { findChromium, launchChromium, NO_CHROMIUM } from "../../scripts/chromium.js";
import { serveBuiltPage } from "./static-server.js";

let browser = null;

/** A suite that needs Chromium. Without one it is skipped, except in CI, where it fails. */
export function describeInChromium(name, defineTests) {
  const isSkipped = findChromium() === undefined && !process.env.CI;
  if (isSkipped) process.stderr.write(`Skipping "${name}". ${NO_CHROMIUM}.\n`);
  describe.skipIf(isSkipped)(name, () => {
    beforeAll(async () => {
      browser = await launchChromium();
    });
    afterAll(() => browser?.close());
    defineTests();
  });
}

/** Opens the built page for one test, which fails if the page throws or asks for anything but its own files. */
export async function openPage({ headers, ...contextOptions } = {}) {
  const server = await serveBuiltPage(headers);
  const context = await browser.newContext(contextOptions);
  context.setDefaultTimeout(120_000);
  const page = await context.newPage();
  const errors = [];
  const requests = [];
  // The first listener asks the browser to hand over its dialogs, which a key pressed at once could otherwise outrun.
  page.on("filechooser", () => {});
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("websocket", (socket) => requests.push(`SOCKET ${socket.url()}`));
  context.on("request", (request) => requests.push(`${request.method()} ${request.url()}`));
  onTestFinished(async () => {
    await context.close();
    server.close();
    // The pool's workers are loaded from memory.
    const isFetched = (request) => !request.startsWith("GET blob:");
    const allowed = server.fileUrls.map((url) => `GET ${url}`);
    expect(requests).toContain(`GET ${server.url}`);
    expect([...requests.filter(isFetched), ...server.requests].filter((request) => !allowed.includes(request))).toEqual(
      [],
    );
    expect(errors).toEqual([]);
  });
  await page.goto(server.url);
  return page;
}
