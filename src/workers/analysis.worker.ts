import { expose } from "comlink";
import { AnalysisJob } from "./analysis-job";
import { webStaffing } from "./threads/web-threads";

expose(new AnalysisJob({ staffing: webStaffing() }));
