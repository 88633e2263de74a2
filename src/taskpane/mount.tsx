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
  WarningIcon,
} from "@fluentui/react-icons-mdl2";
import type { ReactElement } from "react";
import { createRoot } from "react-dom/client";
import { keepFocus } from "./access/keep-focus";
import { FailureBoundary } from "./controls/failure";
import { followTheme } from "./theme/follow-theme";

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
  Warning: <WarningIcon />,
};

export function mount(page: ReactElement): void {
  registerIcons({ icons: ICONS });
  followTheme();
  const root = document.getElementById("root") as HTMLElement;
  keepFocus(root);
  createRoot(root).render(<FailureBoundary>{page}</FailureBoundary>);
}
