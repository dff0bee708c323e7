import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { folder, scenario } from "./session.js";

const SCHEDULE = `id,kind,b [mm],grade,N [kN]
P10,demo.post,200,15,100
P2,demo.post,200,15,500
<img src=x>,demo.post,200,15,300
P3,demo.post,200,15,"1,250"
`;

scenario("a schedule is sorted and filtered, and a member of it is opened", async (user) => {
  const marks = () => user.texts("tbody th");
  await user.drop("posts.csv", SCHEDULE, ".listing");
  assert.deepEqual(await marks(), ["P10", "P2", "<img src=x>", "P3"]);
  assert.equal(await user.page.locator("img").count(), 0);
  await user.click("sort:id");
  assert.deepEqual((await marks()).slice(1), ["P2", "P3", "P10"]);
  await user.click("sort:utilization");
  assert.deepEqual(await marks(), ["P2", "<img src=x>", "P10", "P3"]);
  await user.click("chip:pass");
  await user.set("search", "p1");
  assert.deepEqual(await marks(), ["P10"]);
  await user.click("row:1");
  assert.equal(await user.verdict(), "Pass 0.250 Compression");
  await user.page.goBack();
  await user.page.locator(".listing").waitFor();
  assert.deepEqual([await marks(), await user.focused()], [["P10"], "row:1"]);
  const results = await user.download("Results .csv");
  assert.equal(results.name, "posts-results.csv");
  assert.match(String(results.bytes), /^P2,fail,/m);
});

scenario("a file that cannot be read says why, and the options mend it", async (user) => {
  await user.drop("posts.csv", "id,floor,b [mm],grade,N [kN]\nP1,2,200,15,100\n", ".faults");
  await user.set("kind", "demo.post");
  assert.match((await user.texts(".faults")).join(), /floor/);
  await user.page.getByLabel("Allow other columns").check();
  assert.deepEqual(await user.texts("tbody .badge"), ["pass"]);
});

scenario("rules are found by clause and through the ledger", async (user) => {
  await user.at("rules").click();
  await user.page.locator(".rule h2").waitFor();
  await user.set("search", "2.2");
  assert.deepEqual(await user.texts(".index a > span"), ["Share of the jacket"]);
  assert.match((await user.texts(".formula"))[0], /jacket == steel.*Code 1, 2.2/);
  await user.page.locator(".rule").getByRole("link", { name: "Capacity" }).click();
  await user.page.getByRole("heading", { name: "Capacity" }).waitFor();
  await user.at("ledger").click();
  await user.click("chip:lost");
  assert.deepEqual(await user.texts("tbody .of-reason"), ["Factors for frost"]);
  await user.click("chip:");
  await user.set("search", "table 1");
  await user.page.getByRole("link", { name: "strength" }).click();
  await user.page.getByRole("heading", { name: "Design strength" }).waitFor();
  assert.deepEqual(await user.texts(".grid tr"), ["grade value", "10 8", "20 12", "30 17"]);
});

scenario(
  "no view is wider than a narrow window",
  async (user) => {
    const fits = async (/** @type {string} */ selector) => {
      await user.page.locator(selector).first().waitFor();
      assert.equal(await user.page.evaluate(() => document.documentElement.scrollWidth), 360, selector);
    };
    await user.set("kind", "masonry.layered_wall");
    await fits(".list table");
    await user.click("governing");
    await fits(".worked");
    await user.press("Escape");
    await user.drop("posts.csv", SCHEDULE, ".listing");
    await fits(".listing");
    await user.at("rules").click();
    await fits(".rule h2");
    await user.at("ledger").click();
    await fits(".of-carriers a");
  },
  { locale: "ru", viewport: { width: 360, height: 740 } },
);

scenario(
  "a saved edit shows at once, and a broken one leaves the last sound rules and the typing alone",
  async (user) => {
    const path = join(folder, "demo/post.yaml");
    const rules = await readFile(path, "utf8");
    await user.at("N").selectText();
    await user.page.keyboard.type("10");
    await writeFile(path, rules.replace("R * b^2", "0.5 * R * b^2").replace("en: Force", "en: Thrust"));
    await user.page.getByLabel("Thrust").waitFor();
    await user.page.keyboard.type("0");
    assert.equal(await user.verdict(), "Pass 0.500 Compression");
    await writeFile(path, rules.replace("R * b^2", "Rr * b^2"));
    await user.page.locator("#broken", { hasText: "Rr * b^2" }).waitFor();
    await user.page.keyboard.type("0");
    assert.equal(await user.verdict(), "Fail 5.000 Compression");
    await writeFile(path, rules);
    await user.page.locator(".verdict", { hasText: "2.500" }).waitFor();
    assert.deepEqual(await user.texts("#broken"), []);
  },
);
