import { ordersText } from "../../../src/analysis/options/order";
import { withDefaults } from "../../../src/analysis/options/read";
import { atOnce } from "../../../src/common/progress";
import { findShape } from "../../../src/table/find-layout";
import { createGrid } from "../../../src/table/grid";
import { findScales } from "../../../src/table/ordered/find-scales";

/** Each scale as option text, after the places of its columns. */
function scalesIn(columns: string[][], rows = 12, missingCodes?: string[]): string[] {
  const cells = [
    ["Name", ...columns.map((_, at) => `Q${at + 1}`)],
    ...Array.from({ length: rows }, (_, row) => [
      `p${row}`,
      ...columns.map((answers) => answers[row % answers.length]),
    ]),
  ];
  const shape = atOnce(findShape(createGrid(cells), withDefaults({ header: true, missingCodes })));
  return findScales(shape, missingCodes).map(
    ({ order, columns: own }) => `${own.map(({ index }) => index).join()}: ${ordersText([order])}`,
  );
}

const answers = (text: string): string[] => text.split(/[<?=]/).sort();

test.each([
  "Strongly disagree<Disagree<Neither agree nor disagree<Agree<Strongly agree",
  "STRONGLY DISAGREE<DISAGREE<UNDECIDED<AGREE<STRONGLY AGREE?DON’T KNOW",
  "Disagree strongly<Disagree a little<Neutral<Agree a little<Agree strongly",
  "Strongly Disagree<Disagree<Slightly Disagree<Slightly Agree<Agree<Strongly Agree",
  "I completely disagree<I tend to disagree<I tend to agree<I completely agree?Prefer not to say",
  "strongly_disagree<disagree<neutral<agree<strongly_agree",
  "Disagree<Neutral<Agree?N/A",
  "Extremely dissatisfied<Somewhat dissatisfied<Somewhat satisfied<Extremely satisfied",
  "Very unsatisfied<Unsatisfied<Neutral<Satisfied<Very satisfied?Not applicable",
  "Not at all satisfied<Not so satisfied<Somewhat satisfied<Very satisfied<Extremely satisfied",
  "Very unlikely<Unlikely<Neither likely nor unlikely<Likely<Very likely?Not sure / No opinion",
  "Definitely not<Probably not<Might or might not<Probably yes<Definitely yes",
  "Definitely would not buy<Probably would not buy<Probably would buy<Definitely would buy",
  "Much less likely<Somewhat less likely<No difference<Somewhat more likely<Much more likely",
  "Very unfavourable<Mostly unfavourable<Mostly favourable<Very favourable?Never heard of",
  "Very unfavorably<Somewhat unfavorably<Neither favorably nor unfavorably (neutral)<Somewhat favorably<Very favorably?Unfamiliar (N/A)",
  "Very unfamiliar<Unfamiliar<Familiar<Very familiar",
  "Strongly oppose<Somewhat oppose<Somewhat favour<Strongly favour",
  "Dislike a great deal<Dislike somewhat<Neither like nor dislike<Like somewhat<Like a great deal",
  "Unimportant<Slightly important<Moderately important<Important<Very important",
  "Not important<Somewhat important<Very important",
  "No, not rude at all<Yes, somewhat rude<Yes, very rude",
  "Not at all spicy<A little spicy<Quite spicy<Extremely spicy",
  "Not at all<Slightly<Moderately<Very<Extremely",
  "Not at all<A little bit<Somewhat<Quite a bit<Very much",
  "None at all<A little<A moderate amount<A lot<A great deal",
  "Very uncomfortable<Uncomfortable<Comfortable<Very comfortable",
  "Very difficult<Difficult<Neutral<Easy<Very easy",
  "Much worse<Worse<About the same<Better<Much better",
  "Negative<Neutral<Positive",
  "Never<Rarely<Sometimes<Often<Always",
  "Never<Sometimes<Usually<Always",
  "Never<Once in a while<About half the time<Most of the time<Always",
  "Not at all<Several days<More than half the days<Nearly every day",
  "Never<Once a year or less<Once a month or less<A few times per month<A few times per week<Every day",
  "Less than once a month<Monthly<Every other week<Once a week<2-3 times a week<Daily",
  "Poor<Fair<Good<Very good<Excellent",
  "Very poor<Poor<Neither good nor poor<Good<Very good",
  "Terrible<Poor<Average<Good<Excellent",
  "Low<Medium<High",
  "Not at all important<Of little importance<Somewhat important<Very important<Essential",
  "Hate it<Dislike it<OK<Like it<Love it?N/A - did not try",
  "Not at all important<Low importance<Slightly important<Neutral<Very important",
  "Too little<About right<Too much",
  "No, never<Yes, sometimes<Yes, always",
  "Never<Rarely<Occasionally<Frequently<Very frequently",
  "Very dissatisfied<Dissatisfied<Satisfied<Extremely satisfied",
  "Low<Medium<High<Very High",
  "low risk<moderate risk<high risk?unknown",
  "None<Mild<Moderate<Severe",
  "Low<Medium<High<Critical?Not Specified",
])("%s", (scale) => {
  expect(scalesIn([answers(scale)])).toEqual([`1: ${scale}`]);
});

test.each([
  "Yes<No<Maybe",
  "Yes<No<Don't know",
  "Male<Female<Prefer not to say",
  "Employed<Unemployed",
  "Married<Not married<Unmarried",
  "Active<Inactive<Pending",
  "Good<Bad",
  "North<South<Middle",
  "High school<Middle school<College",
  "Low fat<Regular<High protein",
  "Fair<Good<Very Good<Premium<Ideal",
  "Weekly<Monthly<Yearly",
  "Never married<Married<Divorced",
  "Rock<Little Rock<Far Rock",
  "Very rude<Very polite<Very tall",
  "Home<Away<Neutral",
  "short<neutral<long",
  "Same Day<First Class<Second Class",
  "1 - Disagree<2 - Neutral<3 - Agree",
  "Agree",
])("%s is no scale", (categories) => {
  expect(scalesIn([answers(categories)])).toEqual([]);
});

test.each([
  [
    "Disagree<Neutral<Agree<Strongly agree",
    "Strongly disagree<Disagree<Neutral<Agree<Strongly agree",
  ],
  [
    "Strongly disagree<Neutral<Strongly agree",
    "Strongly disagree<Disagree<Neutral<Agree<Strongly agree",
  ],
  [
    "Very dissatisfied<Neutral<Satisfied<Very satisfied",
    "Very dissatisfied<Dissatisfied<Neutral<Satisfied<Very satisfied",
  ],
  ["Never<Rarely<Sometimes<Always", "Never<Rarely<Sometimes<Often<Always"],
  ["Unlikely<Neutral<Very likely", "Very unlikely<Unlikely<Neutral<Likely<Very likely"],
  ["Somewhat rude<Very rude", "Not at all rude<Somewhat rude<Very rude"],
  ["Rarely<Often<Always", "Never<Rarely<Sometimes<Often<Always"],
])("a step that nobody chose keeps its place among %s", (chosen, scale) => {
  expect(scalesIn([answers(chosen)])).toEqual([`1: ${scale}`]);
});

test("one order serves a battery, whichever answers each question has", () => {
  const battery = ["Agree<strongly agree", "Neutral<Disagree", "Red<Blue", "Agree", "Neutral"];
  expect(scalesIn(battery.map(answers))).toEqual([
    "1,2,4,5: Strongly disagree<Disagree<Neutral<Agree<strongly agree",
  ]);
});

test("British and American spellings are one step", () => {
  const battery = ["Very favourable<Very unfavourable", "Very favorable<Favorable<Unfavorable"];
  expect(scalesIn(battery.map(answers))).toEqual([
    "1,2: Very unfavourable<Unfavorable<Favorable<Very favourable=Very favorable",
  ]);
});

test("a battery of five steps keeps them beside one of seven, if its answers are many", () => {
  const five = "Strongly disagree<Disagree<Neutral<Agree<Strongly agree";
  const seven = five.replace("Neutral", "Somewhat disagree<Neutral<Somewhat agree");
  const columns = [seven, seven, five, five].map(answers);
  expect(scalesIn(columns, 70)).toEqual([`3,4: ${five}`, `1,2: ${seven}`]);
  expect(scalesIn(columns, 10)).toEqual([`1,2,3,4: ${seven}`]);
});

test("a missing code is no answer", () => {
  const column = answers("Low<Medium<High<Ask later<99");
  expect(scalesIn([column])).toEqual([]);
  expect(scalesIn([column], 12, ["ask later", "99"])).toEqual(["1: Low<Medium<High"]);
});
