import assert from "node:assert/strict";
import { scenario } from "./session.js";

scenario("the verdict, the bar and the plot follow the inputs", async (user) => {
  const bar = () => user.page.locator(".verdict .bar > span").evaluate((filled) => filled.style.width);
  const plot = () => user.page.locator(".plots svg").innerHTML();
  assert.deepEqual([await user.verdict(), await bar()], ["Pass 0.750 Compression", "60%"]);
  const before = await plot();
  await user.set("b", "100");
  assert.deepEqual([await user.verdict(), await bar()], ["Fail 3.000 Compression", "100%"]);
  assert.notEqual(await plot(), before);
  await user.set("b", "0.3 m");
  assert.equal(await user.verdict(), "Pass 0.333 Compression");
  assert.deepEqual(await user.texts('[data-key="b"] + .unit'), []);
});

scenario("only the inputs that matter are shown, and the missing ones are pointed out", async (user) => {
  assert.deepEqual(await user.fields(), ["b", "grade", "N", "gamma", "Q", "jacket"]);
  assert.equal(await user.at("gamma").getAttribute("placeholder"), "1");
  assert.equal(await user.at("gamma").locator("..").getAttribute("data-state"), "favourable");
  await user.set("jacket", "steel");
  assert.equal(await user.verdict(), "Undetermined Inputs missing: 1");
  await user.click("plates");
  assert.equal(await user.focused(), "plates[0].t");
  assert.equal(await user.at("plates[0].t").getAttribute("aria-invalid"), "true");
  await user.set("plates[0].t", "2.5");
  await user.click("plates");
  assert.deepEqual((await user.fields()).slice(6), ["plates[0].t", "plates[1].t", "R_s"]);
  assert.equal(await user.verdict(), "Pass 0.500 Compression");
  await user.page.getByLabel("Remove the row [0]").click();
  assert.equal(await user.verdict(), "Pass 0.600 Compression");
  await user.click("undo");
  assert.equal(await user.verdict(), "Pass 0.500 Compression");
  await user.set("jacket", "");
  assert.match((await user.texts(".remark")).join(), /Not used/);
});

scenario(
  "typing keeps its focus, caret and text, and the last keystroke wins however slow the answers",
  async (user) => {
    let delay = 400;
    await user.page.route("**/api/member*", (route) =>
      setTimeout(() => route.continue(), (delay = Math.max(0, delay - 100))),
    );
    await user.at("N").selectText();
    await user.page.keyboard.type("0.50", { delay: 60 });
    await user.page.keyboard.press("Home");
    await user.page.keyboard.type("10", { delay: 60 });
    assert.equal(await user.verdict(), "Pass 0.251 Compression");
    const state = await user.at("N").evaluate((box) => [box.value, box.selectionStart, box === document.activeElement]);
    assert.deepEqual(state, ["100.50", 2, true]);
  },
);

scenario("no old verdict stands beside a wrong input or a silent server", async (user) => {
  await user.set("N", "12 mm");
  assert.match(await user.verdict(), /^Invalid N is a force/);
  assert.match((await user.texts(".row .remark")).join(), /cannot be in mm/);
  assert.deepEqual(await user.texts(".checks"), []);
  await user.set("N", "300");
  await user.page.evaluate(() => (window.fetch = () => Promise.reject(new TypeError())));
  await user.set("N", "9000");
  assert.equal(await user.verdict(), "Not checked");
  await user.page.reload();
  assert.equal(await user.verdict(), "Fail 22.500 Compression");
});

scenario("a number is followed down to its table cells and its source, and stays live", async (user) => {
  await user.click("check:compression");
  await user.page.locator(".worked a", { hasText: "400" }).click();
  await user.page.locator(".worked a", { hasText: "10 MPa" }).click();
  assert.deepEqual(await user.texts(".worked td.marked"), ["8", "12"]);
  assert.match((await user.texts(".worked"))[0], /Code 1, table 1/);
  assert.deepEqual((await user.texts(".excerpt .marked")).slice(1), ["10 | 8", "20 | 12"]);
  await user.set("grade", "25");
  assert.deepEqual(await user.texts(".worked td.marked"), ["12", "17"]);
  await user.click("step:grade");
  await user.click("to-field");
  assert.equal(await user.focused(), "grade");
  await user.click("crumb:R");
  await user.page.getByRole("link", { name: "Open in Rules" }).click();
  await user.page.getByRole("heading", { name: "Strength", exact: true }).waitFor();
});

scenario("the graph has the rules that applied, left to right, and opens their steps", async (user) => {
  await user.page.getByRole("button", { name: "Graph of rules" }).click();
  const titles = await user.texts(".node small");
  assert.deepEqual(
    [titles.slice(0, 2), titles.length, titles.at(-1)],
    [["Compression", "Capacity"], 5, "Design strength"],
  );
  assert.equal(await user.page.locator(".canvas path").count(), 4);
  await user.set("Q", "50");
  assert.equal((await user.texts(".node"))[0], "Shear 1.250");
  await user.click("node:table:R");
  assert.deepEqual(await user.texts(".worked td.marked"), ["8", "12"]);
});

scenario("the keyboard alone fills the form, follows a check and saves the member", async (user) => {
  await user.at("kind").focus();
  for (let tabs = 0; tabs < 12 && (await user.focused()) !== "b"; tabs += 1) await user.press("Tab");
  await user.press("1", "0", "0", "Enter", "1", "0", "Enter", "4", "0");
  assert.equal(await user.verdict(), "Pass 0.500 Compression");
  assert.match((await user.texts("#help"))[0], /Force N above 0 kN.*At the foot/);
  for (let tabs = 0; tabs < 12 && (await user.focused()) !== "check:compression"; tabs += 1) await user.press("Tab");
  await user.press("Enter");
  await user.at("step:N_ult").press("Enter");
  assert.equal((await user.texts(".trace nav button")).length, 2);
  await user.press("Backspace");
  assert.deepEqual(await user.texts(".trace nav button"), ["Compression"]);
  await user.press("Escape");
  assert.equal(await user.focused(), "check:compression");
  const saving = user.page.waitForEvent("download");
  await user.at("download").press("Enter");
  await user.press("Tab", "Enter");
  assert.equal((await saving).suggestedFilename(), "M1.yaml");
});

scenario(
  "a Russian browser gets Russian words and decimal commas, and a change of language keeps the value",
  async (user) => {
    await user.set("N", "100,250");
    assert.equal(await user.verdict(), "Проходит 0,251 Сжатие");
    await user.at("en").click();
    await user.page.getByText("Download").waitFor();
    assert.deepEqual([await user.verdict(), await user.at("N").inputValue()], ["Pass 0.251 Compression", "100.250"]);
  },
  { locale: "ru-RU" },
);

scenario("a saved member comes back when dropped, and its report has its title page", async (user) => {
  await user.set("id", "P7");
  await user.set("edition", "second");
  await user.page.getByText("Title page of reports").click();
  await user.set("project:name", "Depot <b>");
  const [file, report] = [await user.download("Member file"), await user.download("Report .html")];
  assert.match(String(report.bytes), /Depot &lt;b&gt;/);
  await user.click("clear");
  assert.equal(await user.verdict(), "Undetermined Inputs missing: 3");
  await user.drop(file.name, file.bytes, '.verdict[data-verdict="pass"]');
  assert.deepEqual([await user.at("id").inputValue(), await user.at("edition").inputValue()], ["P7", "second"]);
});

scenario("every built-in kind gets a form, and an example that the rules accept", async (user) => {
  const kinds = await user.at("kind").evaluate((select) => [...select.options].map((option) => option.value));
  assert.ok(kinds.includes("masonry.column"));
  for (const kind of kinds) {
    await user.set("kind", kind);
    assert.match(await user.verdict(), /^(Pass|Fail|Computed|Undetermined)/, kind);
    assert.notDeepEqual(await user.fields(), [], kind);
  }
});
