import { Dropdown } from "@fluentui/react";
import type { ReactElement } from "react";
import type { TextChoices } from "../../workbook/file/read/text-choices";

interface Props {
  choices: TextChoices;
  disabled: boolean;
  onChange: (choices: TextChoices) => void;
}

const DETECTED = "detected";

const ENCODINGS = {
  "utf-8": "Unicode (UTF-8)",
  "utf-16le": "Unicode (UTF-16)",
  "windows-1252": "Western (1252)",
  macintosh: "Western (Mac)",
  "windows-1250": "Central European (1250)",
  "windows-1257": "Baltic (1257)",
  "windows-1251": "Cyrillic (1251)",
  "windows-1253": "Greek (1253)",
  "windows-1254": "Turkish (1254)",
  "windows-1255": "Hebrew (1255)",
  "windows-1256": "Arabic (1256)",
  "windows-874": "Thai (874)",
  "windows-1258": "Vietnamese (1258)",
  shift_jis: "Japanese (Shift-JIS)",
  gbk: "Simplified Chinese (GBK)",
  big5: "Traditional Chinese (Big5)",
  "euc-kr": "Korean (EUC-KR)",
};

const DELIMITERS = {
  comma: "Comma",
  semicolon: "Semicolon",
  tab: "Tab",
  space: "Spaces",
  bar: "Bar",
  colon: "Colon",
};

/** Overrules what was guessed about a text file. */
export function TextControls({ choices, disabled, onChange }: Props): ReactElement {
  const control = (
    name: keyof TextChoices,
    label: string,
    texts: Record<string, string>,
  ): ReactElement => (
    <div className="text-control">
      <Dropdown
        label={label}
        options={Object.entries({ [DETECTED]: "Automatic", ...texts }).map(([key, text]) => ({
          key,
          text,
        }))}
        selectedKey={choices[name] ?? DETECTED}
        disabled={disabled}
        dropdownWidth="auto"
        onChange={(_, option) =>
          onChange({ ...choices, [name]: option?.key === DETECTED ? undefined : option?.key })
        }
      />
    </div>
  );
  return (
    <>
      {control("encoding", "Encoding", ENCODINGS)}
      {control("delimiter", "Delimiter", DELIMITERS)}
    </>
  );
}
