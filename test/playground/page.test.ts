import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { EXAMPLES } from "../../assets/examples.ts";
import { service } from "../harness/process.ts";

const ON_PATH = process.env.PATH.split(delimiter).flatMap((folder) =>
  ["chromium", "chromium-browser"].map((name) => join(folder, name)),
);
const CHROMIUM = process.env.CHROMIUM_PATH ?? ON_PATH.find((path) => existsSync(path));
const OFFLINE = ["quic", "background-networking", "component-update", "sync"].map(
  (what) => `--disable-${what}`,
);

describe.skipIf(!CHROMIUM && !process.env.CI)("the playground in Chromium", () => {
  let browser = null;
  beforeAll(async () => {
    if (!CHROMIUM) throw new Error("CI needs chromium on PATH, or at CHROMIUM_PATH");
    browser = await chromium.launch({
      executablePath: CHROMIUM,
      args: [...OFFLINE, "--disable-gpu", "--no-first-run"],
    });
  });
  afterAll(() => browser?.close());

  /** `nerode start` without a token, and its page at a phone's width. */
  async function open(options = {}) {
    const server = await service(["start"], { env: { PORT: "0" } });
    const page = await browser.newPage({
      viewport: { width: 390, height: 760 },
      locale: "en-US",
      ...options,
    });
    const faults = [];
    page.setDefaultTimeout(60_000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (line) => line.text().includes("Content Security Policy") && faults.push(line.text()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(server.url);
    await page.getByRole("button", { name: "/help" }).waitFor();
    const last = page.getByRole("article").last();
    return {
      page,
      last,
      server,
      shows: (text) => last.filter({ hasText: text }).waitFor(),
      press: (name, within = last) => within.getByRole("button", { name, exact: true }).click(),
      async type(line) {
        await page.locator("#prompt").fill(line);
        await page.locator("#bar .primary").click();
      },
    };
  }

  test("on a phone, a student minimizes, compares and plays the pumping game to its end", async () => {
    const { page, last, shows, press, type } = await open({ isMobile: true, hasTouch: true });
    const dialog = page.getByRole("dialog");
    await type(`/minimize input:${EXAMPLES["seven-states"].text}`);
    await shows("7 states → 3");
    const widths = await last
      .getByRole("img")
      .evaluateAll((images) =>
        Promise.all(images.map((image) => image.decode().then(() => image.alt && image.width))),
      );
    expect(widths.length).toBeGreaterThanOrEqual(3);
    expect(widths.filter((width) => !(width > 0 && width <= 390))).toEqual([]);
    expect(await page.locator("main").evaluate((main) => main.scrollWidth)).toBe(390);

    await type("/equiv a:(ab)* b:a*b*");
    await shows("Not equivalent");

    await type("/pump play language:{a^n b^n | n >= 0}");
    await press("Type a word");
    const [, n] = /≥ (\d+)/.exec(await last.locator(".verdict").textContent());
    await dialog.getByRole("textbox").fill(`a^${n} b^${n}`);
    await press("Send", dialog);
    await last.getByRole("combobox", { name: "Pick i" }).selectOption({ index: 1 });
    await shows("You win");
    expect(await page.getByRole("article").count()).toBe(3);
  });

  test("by keyboard and in German, she completes a command, repairs an error and exchanges files", async () => {
    const { page, last, shows, press, type, server } = await open({ locale: "de-DE" });
    const pick = async (typed, name) => {
      await page.keyboard.type(typed);
      await page.getByRole("option", { name }).first().waitFor();
    };
    await page.locator("#prompt").focus();
    await pick("/minimi", /minimize/);
    for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
    await page.keyboard.type("seven");
    await page
      .getByRole("option", { name: /^Beispiel/ })
      .first()
      .click();
    await page.keyboard.press("Enter");
    await shows("7 Zustände → 3");

    await type("/show input:(<img src=x>|b");
    await shows("Nur du siehst das");
    expect(await last.locator("pre").textContent()).toContain("<img src=x>");
    await press("Bearbeiten");
    const dialog = page.getByRole("dialog");
    expect(await dialog.getByRole("textbox").inputValue()).toBe("(<img src=x>|b");
    const file = { name: "blatt.txt", mimeType: "text/plain", buffer: Buffer.from("a b; ->p p q; *q p q") };
    await dialog.getByLabel("Oder eine Datei").setInputFiles(file);
    await press("Senden", dialog);
    await shows("2 Zustände");

    await type("/export input:last format:jflap");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      last.locator("a[download]").click(),
    ]);
    expect(await readFile(await download.path(), "utf8")).toContain("<type>fa</type>");

    server.child.kill("SIGTERM");
    await server.exited;
    await type("/show input:a*");
    await page.getByRole("status").filter({ hasText: "antwortet nicht" }).waitFor();
    expect(await page.locator("#prompt").inputValue()).toBe("/show input:a*");
  });

  test("each of the three users has her own rights, and sees no private message of another", async () => {
    const { page, last, shows, type } = await open();
    const become = (label) => page.getByLabel("You are").selectOption({ label });
    await type("/pump duel language:{a^n b^n | n >= 0} opponent:2");
    await shows("@Student B");
    await type("/settings hints_only:true");
    await page.locator("article.error").waitFor();
    await become("Staff");
    expect(await page.getByRole("article").count()).toBe(1);
    await type("/settings hints_only:true");
    await last.locator("header", { hasText: "Staff" }).waitFor();
    expect(await last.getAttribute("class")).toBeNull();
    await page.getByLabel("Language").selectOption("de");
    await page.getByLabel("Du bist").waitFor();
  });
});
