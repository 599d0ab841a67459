/** What GitHub, or something in front of it, is documented or reported to answer in place of what was asked for. */

const refuse = (status, message, errors, headers) => () => ({ status, headers, body: { message, errors } });
const page = (status) => () => ({
  status,
  headers: { "content-type": "text/html" },
  body: Buffer.from("<html>No</html>"),
});
const afterwards = (reply) => (answer) => answer().then(reply);

/** Each takes the function that carries the request out, and gives a reply. These go away by themselves. */
export const PASSING_ANSWERS = {
  serverError: refuse(500, "Server Error"),
  carriedOutButBadGateway: afterwards(page(502)),
  carriedOutButCutOff: afterwards((reply) => ({ ...reply, cutOff: true })),
  carriedOutButSilent: afterwards(() => ({ hangUp: true })),
  hungUp: () => ({ hangUp: true }),
  firewallPage: page(403),
  badCredentials: refuse(401, "Bad credentials"),
  unknownCommit: refuse(422, "No commit found for SHA: 0123abc"),
  slowDiff: refuse(422, "Server Error: Sorry, this diff is taking too long to generate.", [{ code: "not_available" }]),
  tooQuick: refuse(422, "Unprocessable Entity", ["was submitted too quickly"], { "retry-after": "2" }),
  secondaryLimit: refuse(403, "You have exceeded a secondary rate limit.", undefined, { "retry-after": "2" }),
  tooManyRequests: refuse(429, "Too Many Requests", undefined, { "retry-after": "2" }),
};

/** These can be GitHub's last word. */
export const LASTING_ANSWERS = {
  notFound: refuse(404, "Not Found"),
  noPermission: refuse(403, "Resource not accessible by integration"),
  suspended: refuse(403, "This installation has been suspended"),
  archived: refuse(403, "Repository was archived so is read-only."),
  addressRefused: refuse(403, "The organization has an IP allow list enabled, and your address is not permitted."),
  badLine: refuse(422, "Unprocessable Entity", ["Line could not be resolved"]),
  takenDown: refuse(451, "Repository access blocked"),
  unheardOf: refuse(418, "Something new"),
};
