import { defineMessages } from "../../src/reply/message.ts";

export const api = defineMessages({
  notJson: {
    en: "The request's body is not a JSON object.",
    de: "Der Inhalt der Anfrage ist kein JSON-Objekt.",
  },
  badField: {
    en: "The field `{name}` has a value that it cannot take.",
    de: "Das Feld `{name}` hat einen unzulässigen Wert.",
  },
  noRoute: { en: "There is no route `{route}`.", de: "Die Route `{route}` gibt es nicht." },
  seeDocument: {
    en: "`GET /openapi.json` describes the routes and their fields.",
    de: "`GET /openapi.json` beschreibt die Routen und ihre Felder.",
  },
});
