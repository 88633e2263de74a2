import { registerIcons } from "@fluentui/react";
import {
  CheckMarkIcon,
  ChevronDownIcon,
  ChevronRightIcon,
  CompletedIcon,
  DownloadIcon,
  ErrorBadgeIcon,
  InfoIcon,
  OpenFolderHorizontalIcon,
} from "@fluentui/react-icons-mdl2";
import type { ReactElement } from "react";
import { createRoot } from "react-dom/client";

/** Fluent's icon font would come from a CDN, so the few icons in use are bundled as SVG. */
const ICONS = {
  CheckMark: <CheckMarkIcon />,
  ChevronDown: <ChevronDownIcon />,
  ChevronRight: <ChevronRightIcon />,
  Completed: <CompletedIcon />,
  Download: <DownloadIcon />,
  ErrorBadge: <ErrorBadgeIcon />,
  Info: <InfoIcon />,
  Open: <OpenFolderHorizontalIcon />,
};

export function mount(page: ReactElement): void {
  registerIcons({ icons: ICONS });
  createRoot(document.getElementById("root") as HTMLElement).render(page);
}
