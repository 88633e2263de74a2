import { expose } from "comlink";
import { AnalysisJob } from "./analysis-job";
import { webStaffing } from "./web-staffing";

expose(new AnalysisJob({ staffing: webStaffing() }));
