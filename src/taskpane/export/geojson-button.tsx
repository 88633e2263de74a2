import { DefaultButton } from "@fluentui/react";
import { useContext, type ReactElement } from "react";
import type { RunResult } from "../../analysis/analyze";
import { Message } from "../controls/message";
import { useTask } from "../controls/use-task";
import { Downloads } from "./downloads";

export function GeoJsonButton({ result }: { result: RunResult }): ReactElement | null {
  const download = useContext(Downloads);
  const { busy, problem, attempt } = useTask();
  if (!download) return null;
  const save = async (): Promise<void> => {
    const { geoJsonOf } = await import("../../report/geography/geojson");
    download(new Blob([geoJsonOf(result)], { type: "application/geo+json" }), "geojson");
  };
  return (
    <div className="reply">
      <DefaultButton
        text="Download GeoJSON"
        iconProps={{ iconName: "Download" }}
        allowDisabledFocus
        disabled={busy}
        onClick={() => attempt(save)}
      />
      {problem && <Message kind="error">{problem}</Message>}
      <p className="hint">The places and their territories, for a mapping program.</p>
    </div>
  );
}
