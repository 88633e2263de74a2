/** What a heading says about its column. All go by whole words, so "Paid" and "Humid" are no IDs. */

const ENTITIES =
  "account|acct|customer|cust|client|user|member|student|pupil|patient|employee|emp|staff|order|invoice|" +
  "sample|subject|respondent|resp|participant|case|record|row|line|item|product|prod|part|store|shop|branch|" +
  "ticket|policy|contract|card|serial|tracking|reference|ref|registration|roll|room|house|batch|lot|gene|stop|site|school|point|object|individual|observation|person";
const PHONES = "phone|telephone|tel|mobile|fax";

const ID_WORD = new RegExp(
  `\\b((${ENTITIES})?id|identifier|uid|uuid|zip|zipcode|postcode|plz|fips|sku|isbn|ean|upc|barcode|ssn|iban|rownames)\\b`,
);
const ID_HEADING = new RegExp(
  `^(nr|row|code|key|unnamed)$| (no|nr|code)$|\\b(${ENTITIES}|${PHONES}) ?(number|num|no|nr|key|ref)$|\\w(nummer)$`,
);
/** These head measures too, so the values have to agree. */
const MAYBE_ID = new RegExp(
  `^(no|i|number|num|index|idx|obs|seq|(data )?(${ENTITIES}))$| (number|num|key)$`,
);
const PHONE = new RegExp(`^(${PHONES})$`);
/** "Sales per SKU" and "ID count" are measures, though they name an ID. */
const RATIO = /\b(per|by|in|of|count)\b/;
/** Such a column may well hold each of 1 to 100 once. */
const MEASURE =
  /\b([xyzt]|age|years?|months?|weeks?|days?|hours?|time|scores?|marks?|value|size|count|dose|price|amount)\b/;
const YEAR =
  /^((fiscal|financial|survey|calendar|study) )?(year|yr|fy|jahr|année|año|ano|anno|jaar)$/;
const CATEGORY =
  /^(region|channel|gender|sex|type|category|class|group|segment|status|education|race|ethnicity|religion|country|state|department|species|zone|industry|occupation|marital status)$| (type|category|status)$/;

export function namesAnId(heading: string): boolean {
  const words = wordsOf(heading);
  return (
    !RATIO.test(words) &&
    (/#$|^no\.$/i.test(heading) || ID_WORD.test(words) || ID_HEADING.test(words))
  );
}

export function mayNameAnId(heading: string): boolean {
  return MAYBE_ID.test(wordsOf(heading));
}

export function namesAPhone(heading: string): boolean {
  return PHONE.test(wordsOf(heading));
}

export function namesADate(heading: string): boolean {
  return (
    /\b(date|dob|datum|fecha)\b/.test(wordsOf(heading)) && !/\bto date\b/.test(wordsOf(heading))
  );
}

export function namesAMeasure(heading: string): boolean {
  return MEASURE.test(wordsOf(heading));
}

export function namesTheYear(heading: string): boolean {
  return YEAR.test(wordsOf(heading));
}

export function namesACategory(heading: string): boolean {
  return CATEGORY.test(wordsOf(heading));
}

/** "CustomerID" and "customer_id" are both "customer id". "NO2" keeps its digit. */
function wordsOf(heading: string): string {
  return heading
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/\b\d+|[^\p{L}\d]+/gu, " ")
    .trim();
}
