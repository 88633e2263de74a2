import { registerFunctions } from "./register";

// Missing when office.js could not be loaded; the page then works on files.
if (typeof CustomFunctions !== "undefined") registerFunctions();
