// What to do first, while there is no building or it has no rooms.

import { buildingPath, get } from "./api.js";
import { html } from "./dom.js";
import { nameOf } from "./format.js";

const step = (title, done, text, command) =>
  html(
    "li",
    {},
    html("h2", {}, title, done && html("span", { class: "badge" }, "done")),
    !done && [html("p", { class: "quiet" }, text), html("pre", { class: "scroller", tabindex: 0 }, command)],
  );

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

export async function welcomePage({ role, building, reload }) {
  const title = building ? `${nameOf(building)} has no rooms yet` : "There is no building yet";
  if (role !== "admin") {
    return html(
      "section",
      { class: "card padded narrow" },
      html("h1", {}, title),
      html("p", {}, "Someone with an admin key has to set that up."),
    );
  }
  const home = building ?? { id: "hq" };
  const weather = building && (await get(buildingPath(building, "weather")));
  const curl = (method, path, data) =>
    `curl -X ${method} ${quoted(new URL(path, location.href).href)} -H "Authorization: Bearer $KEY" \\\n  ${data}`;
  const json = (body) => `-d ${quoted(JSON.stringify(body))}`;
  return html(
    "section",
    { class: "card padded narrow" },
    html("h1", {}, title),
    html(
      "p",
      {},
      "Put your admin key in ",
      html("code", {}, "KEY"),
      " and run these with your own figures, or send them from the ",
      html("a", { href: "docs" }, "API page"),
      ".",
    ),
    html(
      "ol",
      { class: "first-steps" },
      step(
        "Describe the building",
        Boolean(building),
        "Its time zone and position give the local time and the sun.",
        curl("PUT", "buildings/hq", json({ timezone: "America/Chicago", latitude: 41.88, longitude: -87.63 })),
      ),
      step(
        "Give it weather",
        Boolean(weather?.points.some(({ source }) => source !== "estimated")),
        "A typical year as an EPW file, or a forecast.",
        curl("PUT", buildingPath(home, "weather"), "--data-binary @weather.epw"),
      ),
      step(
        "Add a room",
        false,
        "Seats and floor area are enough to begin with.",
        curl(
          "PUT",
          `rooms/${encodeURIComponent(home.id)}-1`,
          json({ building: home.id, capacity: 12, floor_area_m2: 30 }),
        ),
      ),
      step(
        "Make a key for the BMS",
        false,
        "With it, the building management system polls /setpoints/current.",
        curl("POST", "keys", json({ role: "bms" })),
      ),
    ),
    html("button", { id: "check", class: "primary", onclick: () => reload() }, "Check again"),
  );
}
