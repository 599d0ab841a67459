/**
 * A reply is `{ status, headers, body }`, where the body is JSON or a Buffer. `cutOff: true` sends half of it, and
 * `hangUp: true` nothing at all.
 */

export class Refusal extends Error {
  constructor(status, message, errors) {
    super(message);
    this.reply = { status, body: { message, errors } };
  }
}

export function found(value) {
  if (value === undefined) throw new Refusal(404, "Not Found");
  return value;
}

export function page({ url }, items, wrap = (slice) => slice) {
  const size = Math.min(100, Number(url.searchParams.get("per_page") ?? 30));
  const number = Number(url.searchParams.get("page") ?? 1);
  const next = new URL(url);
  next.searchParams.set("page", number + 1);
  const end = number * size;
  return {
    body: wrap(items.slice(end - size, end)),
    headers: end < items.length ? { link: `<${next}>; rel="next"` } : {},
  };
}
