import {
  byHand,
  either,
  isRefusal,
  messageOf,
  Refusal,
  say,
  worded,
  type Vocabulary,
} from "../../src/common/message";

const LABELS: Vocabulary = {
  name: ({ option, value, isSetting }) =>
    isSetting ? `[${option} → ${value}]` : `[${value ?? option}]`,
  linksFixes: true,
};

test.each([
  [say`Raise {maxSize}.`, "Raise maxSize.", "Raise [maxSize]."],
  [say`{missing is mean}`, "missing is mean", "[missing] is [mean]"],
  [
    say`{missing to mean} or {missing:skip}`,
    "missing to mean or skip",
    "[missing] to [mean] or [skip]",
  ],
  [say`set {${"skipRows"}=${"3,5"}}`, "set skipRows=3,5", "set [skipRows → 3,5]"],
  [say`Kept.${byHand(say`Or set {log}.`)}`, "Kept. Or set log.", "Kept."],
  [either([say`{a}`, say`{b}`, say`{c}`]), "a, b or c", "[a], [b] or [c]"],
])("a message is worded for each door: %#", (message, inCode, inLabels) => {
  expect([worded(message), worded(message, LABELS)]).toEqual([inCode, inLabels]);
});

test("a user's text stays text, and only the template's own line breaks become spaces", () => {
  const heading = "{scale} § $& \n x";
  const message = say`Left out
    ${heading} and {label=${heading}} in ${2}.`;
  expect(worded(message)).toBe(`Left out ${heading} and label=${heading} in 2.`);
  expect(message.filter((part) => typeof part !== "string")).toHaveLength(1);
});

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
