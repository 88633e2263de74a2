/** An answer without what varies between questionnaires: case, punctuation, contractions, "Yes,". */
export function plainWords(answer: string): string {
  return answer
    .toLowerCase()
    .replace(/^(yes|no) ?[,–-] /, "")
    .replace(/[’‘`´]/g, "'")
    .replace(/\b(can't|cannot)/g, "can not")
    .replace(/\bwon't/g, "will not")
    .replace(/n't\b|(?<=\b(?:do|does|did))nt\b/g, " not")
    .replace(/(?<=\d) ?[-–] ?(?=\d)/g, " to ")
    .replace(/[\s_.,!:;–—-]+/g, " ")
    .trim();
}

/** The same for British and American spelling. */
export function spellingKey(words: string): string {
  return words.replace(/(?<=\p{L}{2})our/gu, "or").replace(/is(?=e|ing)/g, "iz");
}

const NO_ANSWERS = [
  "(i )?(really )?(do|did) not (know|remember|recall|understand|use|apply)( .*)?",
  "(i am |i'm )?(not sure|unsure)|no idea|unknown|dk|d/k|dk/na|dk/ref|(can not|hard to) (say|tell|judge|choose|rate)",
  "n/a( .*)?|n ?a|(not|non|in) ?applicable( .*)?|does not apply( .*)?|not relevant to me",
  "(i )?(would |'d )?(prefer|rather|choose) not( .*)?|refused?( to .*)?|declined?( to .*)?",
  "no (answer|opinion|response|comment|experience|basis)( .*)?|skipped|unanswered",
  "not (answered|asked|stated|specified|rated|used|observed)|unable to (say|judge|rate|answer)",
  "unfamiliar|(have )?(never|not) (heard|used|tried)( .*)?",
  "wei(ß|ss) (ich )?nicht|keine angabe|k a|(je )?ne sai[st] pas|sans opinion|no (sabe|sé|contesta)|ns/nc",
  "n[ãa]o (sei|sabe)|non so|weet (ik )?(het )?niet|geen mening|vet (ej|ikke|inte)",
];
const NO_ANSWER = new RegExp(`^(${NO_ANSWERS.join("|")})$`, "u");

/** "Don't know", "Unfamiliar (N/A)", "Not sure / No opinion". */
export function isNoAnswer(answer: string): boolean {
  const words = plainWords(answer);
  if (NO_ANSWER.test(words) || words.endsWith("(n/a)")) return true;
  const parts = words.split(/ ?(?:(?<!\bn)\/|[()]| or ) ?/).filter((part) => part !== "");
  return parts.length > 0 && parts.every((part) => NO_ANSWER.test(part));
}
