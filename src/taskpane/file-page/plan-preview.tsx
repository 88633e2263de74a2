import { useEffect, useMemo, useRef, type CSSProperties, type ReactElement } from "react";
import { sum } from "../../common/numbers";
import { list } from "../../common/wording";
import {
  bodyRows,
  HEADING_FILL,
  TEXT_STYLES,
  type ColourScale,
  type SheetPlan,
  type TableBlock,
  type TableColumn,
  type TextBlock,
} from "../../report/plan/sheet-plan";
import { ChartView } from "../charts/chart-view";
import { shownText } from "../numbers/shown";
import { scaleColour } from "../theme/colour";
import { ExcerptNote, PREVIEW } from "./excerpt";
import { bandsOf, isSpacer, shownColumns, type Placed } from "./plan-layout";

/** In pixels. */
const ROW = 22;

/** The style sheet sets a character's width, so that the printed part fits the window. */
const characters = (number: number): string => `calc(${number} * var(--character))`;

interface Props {
  plan: SheetPlan;
  /** Where a link has led. Each click gives a new object. */
  reached?: { anchor: string };
  onFollow: (anchor: string) => void;
}

/** A result sheet, with its blocks where the sheet has them. */
export function PlanPreview({ plan, reached, onFollow }: Props): ReactElement {
  const bands = useMemo(() => bandsOf(plan), [plan]);
  const span = (first: number, columns: number): number =>
    sum(plan.columnWidths.slice(first, first + columns));
  const fit = { "--printed": Math.max(1, span(0, plan.print?.area.columns ?? 0)) };

  const show = (placed: Placed, bandRow: number): ReactElement => {
    const { row, column, rows, columns } = placed.area;
    const style: CSSProperties = {
      marginTop: ROW * (row - bandRow),
      marginLeft: characters(span(0, column)),
      ...(placed.kind === "chart" && {
        width: characters(span(column, columns)),
        height: ROW * rows,
      }),
    };
    return (
      <div key={`${row} ${column}`} className={`placed-${placed.kind}`} style={style}>
        {placed.kind === "text" && <Text {...placed.block} reached={reached} onFollow={onFollow} />}
        {placed.kind === "table" && <Table table={placed.block} widths={plan.columnWidths} />}
        {placed.kind === "chart" && <ChartView chart={placed.block.chart} />}
      </div>
    );
  };
  return (
    <div className="plan" style={{ ...fit, lineHeight: `${ROW}px` }}>
      {bands.map(({ row, followsGap, blocks }) => (
        <div key={row} className={followsGap ? "band after-gap" : "band"}>
          {blocks.map((placed) => show(placed, row))}
        </div>
      ))}
    </div>
  );
}

function Text({
  text,
  style,
  anchor,
  reached,
  onFollow,
}: TextBlock & Omit<Props, "plan">): ReactElement {
  const { size, bold, colour } = TEXT_STYLES[style];
  const own = useRef<HTMLParagraphElement>(null);
  useEffect(() => {
    if (!reached || reached.anchor !== anchor) return;
    own.current?.focus({ preventScroll: true });
    own.current?.scrollIntoView({ block: "start" });
  }, [reached, anchor]);

  if (style === "link") {
    return (
      <button className="plan-link" style={{ color: colour }} onClick={() => onFollow(text)}>
        {text}
      </button>
    );
  }
  return (
    <p
      ref={own}
      tabIndex={anchor ? -1 : undefined}
      style={{
        fontSize: `${size / TEXT_STYLES.body.size}em`,
        fontWeight: bold ? 600 : 400,
        color: colour,
      }}
    >
      {text}
    </p>
  );
}

function Table({ table, widths }: { table: TableBlock; widths: number[] }): ReactElement {
  const columns = shownColumns(table, widths);
  const rows = [...Array(Math.min(bodyRows(table), PREVIEW.rows)).keys()];
  const { colourScale } = table;
  const scaleOf = (column: TableColumn): ColourScale | undefined =>
    colourScale && table.columns.indexOf(column) >= colourScale.firstColumn
      ? colourScale
      : undefined;
  return (
    <>
      <FormulaNote table={table} />
      <table
        aria-label={table.tableName}
        style={{ width: characters(sum(columns.map(({ width }) => width))) }}
      >
        <thead>
          <tr style={{ background: HEADING_FILL }}>
            {columns.map(({ column, width }, place) => (
              <th key={place} style={{ width: characters(width), textAlign: column.align }}>
                {column.heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row}>
              {columns.map(({ column }, place) => (
                <Cell key={place} column={column} row={row} scale={scaleOf(column)} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <ExcerptNote
        rows={bodyRows(table)}
        columns={table.columns.filter((column) => !isSpacer(column)).length}
      />
    </>
  );
}

interface CellProps {
  column: TableColumn;
  row: number;
  scale?: ColourScale;
}

function Cell({ column, row, scale }: CellProps): ReactElement {
  const { values, align, numberFormat, numberFormats, fills, colourRules } = column;
  if (column.formula) {
    return (
      <td className="formula-cell" style={{ textAlign: align }}>
        formula
      </td>
    );
  }
  const value = values[row];
  const rule = colourRules?.find(({ equals }) => equals === value);
  const shade = scale && typeof value === "number" ? scaleColour(scale, value) : undefined;
  const background = rule?.fill ?? shade ?? fills?.[row] ?? undefined;
  return (
    <td style={{ textAlign: align, background, color: rule?.font }}>
      {shownText(value, numberFormats?.[row] ?? numberFormat)}
    </td>
  );
}

/** The page cannot calculate, and empty cells would look like answers that are missing. */
function FormulaNote({ table }: { table: TableBlock }): ReactElement | null {
  const calculated = table.columns.filter(({ formula }) => formula !== undefined);
  if (calculated.length === 0) return null;
  return (
    <p className="formula-note">
      The formulas under {list(calculated, ({ heading }) => heading)} calculate when the downloaded
      file is opened.
    </p>
  );
}
