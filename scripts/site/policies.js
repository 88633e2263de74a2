// Content security policies. They go in meta tags, since some static hosts set no headers.

const OFFICE_JS = "https://appsforoffice.microsoft.com";
/** In Excel on the web, office.js may fetch Microsoft Ajax. */
const MICROSOFT_AJAX = "https://ajax.aspnetcdn.com";

const CLOSED = {
  "default-src": "'none'",
  "base-uri": "'none'",
  "form-action": "'none'",
  "img-src": "'self'",
  "style-src": "'self'",
};

const PANE = {
  ...CLOSED,
  "script-src": "'self' 'wasm-unsafe-eval'",
  "worker-src": "'self'",
  "connect-src": "'self'",
  // Fluent and office.js both write style elements.
  "style-src": "'self' 'unsafe-inline'",
};

const written = (directives) =>
  Object.entries(directives)
    .map((directive) => directive.join(" "))
    .join("; ");

module.exports = {
  HELP_POLICY: written(CLOSED),
  FILE_PAGE_POLICY: written(PANE),
  EXCEL_POLICY: written({
    ...PANE,
    "script-src": `${PANE["script-src"]} ${OFFICE_JS} ${MICROSOFT_AJAX}`,
    // On a web host that it does not know, office.js waits for a frame of its own to vouch for it.
    "frame-src": OFFICE_JS,
  }),
};
