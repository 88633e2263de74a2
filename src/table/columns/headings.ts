/** What a heading says about its column. All go by whole words, so "Paid" and "Humid" are no IDs. */

const ENTITIES =
  "account|acct|customer|cust|client|user|member|student|pupil|patient|employee|emp|staff|order|invoice|" +
  "sample|subject|respondent|resp|participant|case|record|row|line|item|product|prod|part|store|shop|branch|" +
  "ticket|policy|contract|card|serial|tracking|reference|ref|registration|roll|room|house|batch|lot|gene|stop|site|school|point|object|individual|observation|person";
const PHONES = "phone|telephone|tel|mobile|fax";

const POSTCODES =
  "zip|zipcode|postcode|postal(?= ?(code|$))|plz|postleitzahl|postnr|postnummer|pincode|kod pocztowy|cep$|insee|fips";
const REGISTERS = "sku|isbn|ean|upc|gtin|barcode|ssn|iban|siren|siret|cpf|cnpj|pesel";

const ID_WORD = new RegExp(
  `\\b((${ENTITIES})?id|identifi(er|ant|cador|cativo)|uid|uuid|rownames|codigo|codice|matricul[ae]|matricola|${POSTCODES}|${REGISTERS})\\b`,
);
const ID_HEADING = new RegExp(
  `^(nr|row|code|key|unnamed|kod|kode)$| (no|nr|code|kod|kode)$|\\b(${ENTITIES}|${PHONES}) ?(number|num|no|nr|key|ref)$|\\w(nummer|kennziffer|schlussel|kennung)$|\\w{3}nr$`,
);
/** Scripts in which `\b` finds no words. */
const ID_IN_OTHER_SCRIPTS =
  /^(код|номер|артикул|инн)( |$)|(编号|編號|代码|代碼|编码|邮编|番号|コード|번호|코드)$/;
/** These head measures too, so the values have to agree. */
const MAYBE_ID = new RegExp(
  `^(no|n|i|number|num|numero|nro|index|idx|obs|seq|(data )?(${ENTITIES}))$| (number|num|key)$|^(n|no|nr|nro|num|numero) (d[eioa] )?\\w+[^si]$`,
);
/** So do these: there is cod, chemical oxygen demand and market cap. */
const MAYBE_CODE =
  /^(cod|kod)|(code|kod|kode|koodi)$|^(cp|cap|psc|ags|nuts|nace|naics|sic|индекс)$/;
const PHONE = new RegExp(`^(${PHONES})$`);
/** "Sales per SKU" and "ID count" are measures, though they name an ID. */
const RATIO = /\b(per|by|in|of|count)\b/;
/** Such a column may well hold each of 1 to 100 once. */
const MEASURE =
  /\b([xyzt]\d?|age|years?|months?|weeks?|days?|hours?|time|scores?|marks?|value|size|count|dose|price|amount)\b/;
/** Such a column may well keep to one number of digits. */
const AMOUNT =
  /\b(income|salary|wages?|pay|paid|spend|spending|sales|revenue|turnover|costs?|rent|profit|budget|balance|total|sum|gdp|population|pop|area|mass|weight|volume|distance|mileage|miles|km|kg|usd|eur|gbp|steps|calories|views|visits|votes|revenus?|salaire|prix|montant|ingresos?|salario|precio|ventas|importe|renda|reddito|prezzo|poblacion)\b|einkommen|gehalt|umsatz|kosten|preis|betrag|einwohner/;
/** Their sum over rows means something. */
const ADDS_UP =
  /\b(spend|spending|spent|sales|revenues?|turnover|costs?|profit|budget|balance|total|amounts?|amt|mnt|monetary|quantity|qty|units|count|num|orders|purchases|visits|views|votes|demand|population|montant|ventas|importe)\b|umsatz|kosten|betrag|einwohner|menge|anzahl/;
/** Theirs does not, whatever else the heading says. */
const NEVER_ADDS_UP =
  /\b(per|rates?|ratio|percent|pct|share|average|avg|mean|median|index|scores?|rating|rank|age|years?|recency|since|price|density|lat|latitude|lon|longitude)\b/;
const DURATION =
  /\b(duration|elapsed|spent|runtime|length|lap|pace|talk|wait|hold|handle|duree|duracion|durata)\b|dauer/;
const ROW_NAMES = new RegExp(
  `\b(names?|label|title|country|city|town|region|state|area|company|team|${ENTITIES})\b`,
);
const YEAR = /^((fiscal|financial|survey|calendar|study) )?(year|yr|fy|jahr|annee|ano|anno|jaar)$/;
const CATEGORY =
  /^(region|channel|gender|sex|type|category|class|group|segment|status|education|race|ethnicity|religion|country|state|department|species|zone|industry|occupation|marital status)$| (type|category|status)$/;

const OUTCOME = /^(outcome|ground truth|true (class|label|group|cluster))( variable| value)?$/;
/** These head measures too, such as a sales target, or a response in millivolts. */
const KNOWN_CLASS =
  /^(target|class|classes|classification|label|labels|response|result|diagnosis|species|variety|cultivar|cluster|segment|churn(ed)?|attrition|survived|default(ed)?|converted|purchased|exited|subscribed)( (label|id|name|flag|variable))?$/;
/** Qualtrics, SurveyMonkey, LimeSurvey and Google Forms put one of these in an export. */
const SURVEY_RECORD =
  /^((response|respondent|collector) id|recorded date|date submitted|duration in seconds)$/;
const SURVEY_DATA =
  /^(duration( in seconds)?|progress|finished|status|location (latitude|longitude|accuracy)|distribution channel|user language|start language|last page|seed|(total|interview|completion) time|time (spent|taken))$|^q (recaptcha|relevant|total duration)|\b(first click|last click|page submit|click count)$/;

export function namesAnId(heading: string): boolean {
  const words = wordsOf(heading);
  return (
    !RATIO.test(words) &&
    (/#$|^(no\.|n[°º]|№)$/i.test(heading) ||
      [ID_WORD, ID_HEADING, ID_IN_OTHER_SCRIPTS].some((id) => id.test(words)))
  );
}

/** Whether a total of the column means something; undefined if the heading does not tell. */
export function namesWhatAddsUp(heading: string): boolean | undefined {
  const words = wordsOf(heading);
  if (NEVER_ADDS_UP.test(words) || heading.includes("%")) return false;
  return ADDS_UP.test(words) || undefined;
}

export function mayNameAnId(heading: string): boolean {
  return MAYBE_ID.test(wordsOf(heading));
}

export function mayNameACode(heading: string): boolean {
  return MAYBE_CODE.test(wordsOf(heading)) && !RATIO.test(wordsOf(heading));
}

/** Such as "Name" and "Country". A number after it, as in "Sample 1", makes it one of a series. */
export function namesTheRows(heading: string): boolean {
  return (
    !/\d/.test(heading) &&
    (ROW_NAMES.test(wordsOf(heading)) || namesAnId(heading) || mayNameAnId(heading))
  );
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

export function namesAnAmount(heading: string): boolean {
  return [MEASURE, AMOUNT, RATIO].some((words) => words.test(wordsOf(heading)));
}

export function namesADuration(heading: string): boolean {
  return DURATION.test(wordsOf(heading));
}

export function namesAnOutcome(heading: string, hasFewValues: boolean): boolean {
  return OUTCOME.test(wordsOf(heading)) || (hasFewValues && KNOWN_CLASS.test(wordsOf(heading)));
}

export function namesASurveyRecord(heading: string): boolean {
  return SURVEY_RECORD.test(wordsOf(heading));
}

/** What a survey tool records of a response, besides the answers. */
export function namesSurveyData(heading: string): boolean {
  return SURVEY_DATA.test(wordsOf(heading));
}

export function namesTheYear(heading: string): boolean {
  return YEAR.test(wordsOf(heading));
}

export function namesACategory(heading: string): boolean {
  return CATEGORY.test(wordsOf(heading));
}

/** "CustomerID" and "customer_id" are both "customer id". "NO2" keeps its digit, and "Código" loses its accent. */
export function wordsOf(heading: string): string {
  return heading
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/[à-ž]/g, (letter) => letter.normalize("NFD")[0])
    .replace(/\b\d+|[^\p{L}\d]+|º/gu, " ")
    .trim();
}
