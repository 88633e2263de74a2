import { isRefusal, messageOf, Refusal } from "../../src/common/refusal";

test("a refusal is known by its name once it has lost its class", () => {
  const { name, message } = new Refusal("k is 0.");
  expect(isRefusal(Object.assign(new Error(message), { name }))).toBe(true);
});

test.each([new TypeError("x"), "Refusal", null])("%p is no refusal", (thrown) => {
  expect(isRefusal(thrown)).toBe(false);
});

test("anything thrown has a message", () => {
  expect([new Refusal("k is 0."), "text", 7].map(messageOf)).toEqual(["k is 0.", "text", "7"]);
});
