/** The address that manifest.xml is written for. */
const LOCAL_ADDRESS = "https://localhost:3000";
const EXAMPLE = "https://example.org/cluster-analysis";
const XML_ESCAPES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&apos;" };

/** The address of the site's folder, percent-encoded and with no closing slash. */
function siteAddress(text) {
  const refusal = (reason) => new Error(`"${text}" ${reason}`);
  if (!/^\s*[a-z]+:\/\/[^/]/i.test(text) || !URL.canParse(text)) {
    throw refusal(`is not a web address. Give it in full, like ${EXAMPLE}`);
  }
  const url = new URL(text);
  const isFile = /\.(html?|xml)$/i.test(url.pathname);
  const folder = isFile ? new URL(".", url).pathname : url.pathname;
  const address = `https://${url.host}${folder}`.replace(/\/+$/, "");

  // Not quoted, so that the password stays out of logs.
  if (url.username || url.password) {
    throw new Error(`Every user would see the name and password in the address. Use ${address}`);
  }
  if (url.protocol !== "https:") throw refusal(`is not HTTPS, which Excel needs. Use ${address}`);
  if (/[?#]/.test(url.href)) {
    throw refusal(`has a part after ? or #, which no file name can follow. Use ${address}`);
  }
  if (isFile) throw refusal(`names a file, not the site's folder. Use ${address}`);
  return address;
}

function relocateXml(xml, address) {
  const escaped = address.replace(/[&<>"']/g, (character) => XML_ESCAPES[character]);
  // As a plain string, the replacement would have its dollar signs read as patterns.
  return String(xml).replaceAll(LOCAL_ADDRESS, () => escaped);
}

module.exports = { EXAMPLE, LOCAL_ADDRESS, relocateXml, siteAddress };
